#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/event_assignment/arm.hpp>
#include <stepmap/modules/person_organization/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using project_item = extensible_select<"project_item">;

/// An undertaking with a purpose.
struct Project {
    std::string id{}; ///< May be empty.
    std::string name{};
    std::optional<std::string> description{};
    set<ref<Organization>, 1> responsible_organizations{};
    std::optional<date_or_event> planned_start_date{};
    std::optional<date_or_event> planned_end_date{};
    std::optional<date_or_date_time_select> actual_start_date{};
    std::optional<date_or_date_time_select> actual_end_date{};
    STEPMAP_ENTITY(Project, id, name, description, responsible_organizations, planned_start_date,
                   planned_end_date, actual_start_date, actual_end_date);
};

/// What belongs to a project.
struct Project_assignment {
    ref<Project> assigned_project{};
    std::string role{}; ///< 'work program' for its activities.
    set<project_item, 1> items{};
    STEPMAP_ENTITY(Project_assignment, assigned_project, role, items);
};

/// A link between two projects.
struct Project_relationship {
    std::string relation_type{}; ///< Such as 'decomposition', 'dependency' or 'sequence'.
    std::optional<std::string> description{};
    ref<Project> relating_project{};
    ref<Project> related_project{};
    STEPMAP_ENTITY(Project_relationship, relation_type, description, relating_project,
                   related_project);
};

} // namespace stepmap::arm
