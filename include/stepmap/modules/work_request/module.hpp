#pragma once

#include <stepmap/modules/activity_method/module.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/work_request/arm.hpp>
#include <stepmap/modules/work_request/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1042: calls for work.
struct work_request : detail::module_with_rules<work_request> {
    static constexpr const char* name = "Work_request";
    static constexpr int part = 1042;
    static constexpr auto uses = types<activity_method>;
    static constexpr auto arm_entities =
        types<arm::Work_request, arm::Work_request_status, arm::Affected_items_assignment,
              arm::Activity_method_assignment, arm::Work_request_relationship>;
    static constexpr auto mim_declarations =
        types<mim::action_request_status, mim::versioned_action_request_relationship,
              mim::applied_action_request_assignment, mim::change_request, mim::start_request,
              mim::role_association, mim::name_attribute, mim::description_attribute,
              mim::request_name_select, mim::request_description_select, mim::request_role_select>;
};

} // namespace stepmap::modules
