#pragma once

#include <stepmap/modules/activity/module.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/foundation_representation/module.hpp>
#include <stepmap/modules/independent_property/module.hpp>
#include <stepmap/modules/process_property_assignment/arm.hpp>
#include <stepmap/modules/process_property_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1040: properties of activities and methods.
struct process_property_assignment : detail::library_module {
    static constexpr const char* name = "Process_property_assignment";
    static constexpr int part = 1040;
    static constexpr auto uses = types<activity, foundation_representation, independent_property>;
    static constexpr auto arm_entities =
        types<arm::Activity_property, arm::Applied_independent_activity_property,
              arm::Activity_property_representation>;
    static constexpr auto arm_selects = types<arm::characterized_activities>;
    static constexpr auto mim_declarations =
        types<mim::action_property_representation, mim::general_property_association,
              mim::activity_property_select>;
};

} // namespace stepmap::modules
