#pragma once

#include <stepmap/modules/activity_method/arm.hpp>
#include <stepmap/modules/activity_method/mim.hpp>
#include <stepmap/modules/detail/library_module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1049: ways to do work.
struct activity_method : detail::library_module {
    static constexpr const char* name = "Activity_method";
    static constexpr int part = 1049;
    static constexpr auto arm_entities = types<arm::Activity_method>;
    static constexpr auto mim_declarations = types<mim::action_method>;
};

} // namespace stepmap::modules
