#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/event/module.hpp>
#include <stepmap/modules/time_interval/arm.hpp>
#include <stepmap/modules/time_interval/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1065: spans of time.
struct time_interval : detail::module_with_rules<time_interval> {
    static constexpr const char* name = "Time_interval";
    static constexpr int part = 1065;
    static constexpr auto uses = types<event>;
    static constexpr auto arm_entities =
        types<arm::Time_interval, arm::Time_interval_with_bounds, arm::Time_interval_relationship>;
    static constexpr auto mim_declarations =
        types<mim::time_interval_with_bounds, mim::time_interval_relationship>;
};

} // namespace stepmap::modules
