#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/event/detail/date_paths.hpp>
#include <stepmap/modules/project/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Project> {
    using object = arm::Project;
    static constexpr auto clauses = clauses_of(
        element("organizational_project"),
        map<&object::id>({"organizational_project", conventions::to_id}).empty_is_unset(),
        map<&object::name>("organizational_project.name"),
        map<&object::description>("organizational_project.description"),
        map<&object::responsible_organizations>(
            "organizational_project.responsible_organizations[i] -> organization"),
        map<&object::planned_start_date>(
            detail::day_in_role("organizational_project", "'planned start'")),
        map<&object::planned_start_date>(
            detail::time_in_role("organizational_project", "'planned start'")),
        map<&object::planned_start_date>(
            detail::event_in_role("organizational_project", "'planned start'")),
        map<&object::planned_end_date>(
            detail::day_in_role("organizational_project", "'planned end'")),
        map<&object::planned_end_date>(
            detail::time_in_role("organizational_project", "'planned end'")),
        map<&object::planned_end_date>(
            detail::event_in_role("organizational_project", "'planned end'")),
        map<&object::actual_start_date>(
            detail::day_in_role("organizational_project", "'actual start'")),
        map<&object::actual_start_date>(
            detail::time_in_role("organizational_project", "'actual start'")),
        map<&object::actual_end_date>(
            detail::day_in_role("organizational_project", "'actual end'")),
        map<&object::actual_end_date>(
            detail::time_in_role("organizational_project", "'actual end'")));
};

template <>
struct mapping<arm::Project_assignment> {
    using object = arm::Project_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_organizational_project_assignment <= "
                "organizational_project_assignment"),
        map<&object::assigned_project>(
            "organizational_project_assignment.assigned_organizational_project -> "
            "organizational_project"),
        map<&object::role>("organizational_project_assignment.role -> organizational_project_role "
                           "organizational_project_role.name"),
        map<&object::items>("applied_organizational_project_assignment.items[i] -> project_item"));
};

template <>
struct mapping<arm::Project_relationship> {
    using object = arm::Project_relationship;
    static constexpr auto clauses =
        clauses_of(element("organizational_project_relationship"),
                   map<&object::relation_type>("organizational_project_relationship.name"),
                   map<&object::description>("organizational_project_relationship.description"),
                   map<&object::relating_project>(
                       "organizational_project_relationship.relating_organizational_project -> "
                       "organizational_project"),
                   map<&object::related_project>(
                       "organizational_project_relationship.related_organizational_project -> "
                       "organizational_project"));
};

} // namespace stepmap
