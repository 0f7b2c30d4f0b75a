#pragma once

#include <stepmap/modules/activity/arm.hpp>
#include <stepmap/modules/activity/mim.hpp>
#include <stepmap/modules/activity_method/module.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1047: work that was, is or will be done.
struct activity : detail::module_with_rules<activity> {
    static constexpr const char* name = "Activity";
    static constexpr int part = 1047;
    static constexpr auto uses = types<activity_method>;
    static constexpr auto arm_entities =
        types<arm::Activity, arm::Activity_relationship, arm::Activity_status,
              arm::Applied_activity_assignment>;
    static constexpr auto mim_declarations =
        types<mim::action_relationship, mim::action_status, mim::applied_action_assignment,
              mim::change, mim::start_work, mim::activity_id_select, mim::activity_role_select>;
};

} // namespace stepmap::modules
