#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/event_assignment/module.hpp>
#include <stepmap/modules/person_organization/module.hpp>
#include <stepmap/modules/project/arm.hpp>
#include <stepmap/modules/project/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1061: projects, and what belongs to them.
struct project : detail::module_with_rules<project> {
    static constexpr const char* name = "Project";
    static constexpr int part = 1061;
    static constexpr auto uses = types<event_assignment, person_organization>;
    static constexpr auto arm_entities =
        types<arm::Project, arm::Project_assignment, arm::Project_relationship>;
    static constexpr auto mim_declarations =
        types<mim::applied_organizational_project_assignment,
              mim::organizational_project_relationship, mim::id_attribute, mim::project_id_select,
              mim::project_date_item, mim::project_date_and_time_item, mim::project_event_item>;
};

} // namespace stepmap::modules
