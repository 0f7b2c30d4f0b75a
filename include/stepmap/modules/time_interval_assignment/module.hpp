#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/time_interval/module.hpp>
#include <stepmap/modules/time_interval_assignment/arm.hpp>
#include <stepmap/modules/time_interval_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1365: what spans of time apply to.
struct time_interval_assignment : detail::library_module {
    static constexpr const char* name = "Time_interval_assignment";
    static constexpr int part = 1365;
    static constexpr auto uses = types<time_interval>;
    static constexpr auto arm_entities =
        types<arm::Time_interval_role, arm::Time_interval_assignment>;
    static constexpr auto mim_declarations = types<mim::applied_time_interval_assignment>;
};

} // namespace stepmap::modules
