#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/conventions.hpp>

namespace stepmap {

namespace detail {
// `approval_date_time.role` is derived, so the step to it is one backwards in a file.
inline constexpr const char* planned_date_of =
    "approval <- approval_date_time.dated_approval approval_date_time "
    "{role_select <- role_association.item_with_role role_association.role -> object_role "
    "object_role.name = 'planned'} approval_date_time.date_time -> date_time_select";
inline constexpr const char* actual_date_of =
    "approval <- approval_date_time.dated_approval approval_date_time "
    "{role_select <- role_association.item_with_role role_association.role -> object_role "
    "object_role.name = 'actual'} approval_date_time.date_time -> date_time_select";
inline constexpr const char* as_calendar_date = "date_time_select = date date => calendar_date";
inline constexpr const char* as_date_and_time = "date_time_select = date_and_time";
} // namespace detail

template <>
struct mapping<arm::Approval_status> {
    using object = arm::Approval_status;
    static constexpr auto clauses =
        clauses_of(element("approval_status"), map<&object::status_name>("approval_status.name"));
};

template <>
struct mapping<arm::Approval> {
    using object = arm::Approval;
    static constexpr auto clauses =
        clauses_of(element("approval"), map<&object::status>("approval.status -> approval_status"),
                   map<&object::purpose>("approval.level"),
                   map<&object::planned_date>({detail::planned_date_of, detail::as_calendar_date}),
                   map<&object::planned_date>({detail::planned_date_of, detail::as_date_and_time}),
                   map<&object::actual_date>({detail::actual_date_of, detail::as_calendar_date}),
                   map<&object::actual_date>({detail::actual_date_of, detail::as_date_and_time}));
};

template <>
struct mapping<arm::Approval_assignment> {
    using object = arm::Approval_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_approval_assignment <= approval_assignment"),
        map<&object::assigned_approval>("approval_assignment.assigned_approval -> approval"),
        map<&object::items>("applied_approval_assignment.items[i] -> approval_item"),
        map<&object::role>({"approval_assignment", conventions::to_role_name}));
};

template <>
struct mapping<arm::Approval_relationship> {
    using object = arm::Approval_relationship;
    static constexpr auto clauses = clauses_of(
        element("approval_relationship"), map<&object::relation_type>("approval_relationship.name"),
        map<&object::description>("approval_relationship.description"),
        map<&object::relating_approval>("approval_relationship.relating_approval -> approval"),
        map<&object::related_approval>("approval_relationship.related_approval -> approval"));
};

template <>
struct mapping<arm::Approving_person_organization> {
    using object = arm::Approving_person_organization;
    static constexpr auto clauses = clauses_of(
        element("approval_person_organization"),
        map<&object::person_organization>(
            "approval_person_organization.person_organization -> person_organization_select "
            "(person_organization_select = organization) "
            "(person_organization_select = person_and_organization)"),
        map<&object::approval_date>(
            "date_item = approval_person_organization "
            "date_item <- applied_date_assignment.items[i] "
            "applied_date_assignment <= date_assignment "
            "{date_assignment.role -> date_role date_role.name = 'sign off'} "
            "date_assignment.assigned_date -> date => calendar_date"),
        map<&object::approval_date>(
            "date_and_time_item = approval_person_organization "
            "date_and_time_item <- applied_date_and_time_assignment.items[i] "
            "applied_date_and_time_assignment <= date_and_time_assignment "
            "{date_and_time_assignment.role -> date_time_role "
            "date_time_role.name = 'sign off'} "
            "date_and_time_assignment.assigned_date_and_time -> date_and_time"),
        map<&object::authorized_approval>(
            "approval_person_organization.authorized_approval -> approval"),
        map<&object::role>("approval_person_organization.role -> approval_role approval_role.role")
            .empty_is_unset());
};

} // namespace stepmap
