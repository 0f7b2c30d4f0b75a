#pragma once

#include <stepmap/modules/activity/module.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/work_order/arm.hpp>
#include <stepmap/modules/work_order/mim.hpp>
#include <stepmap/modules/work_request/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1043: the authority to do work.
struct work_order : detail::library_module {
    static constexpr const char* name = "Work_order";
    static constexpr int part = 1043;
    static constexpr auto uses = types<activity, work_request>;
    static constexpr auto arm_entities = types<arm::Work_order, arm::Directed_activity>;
    static constexpr auto mim_declarations = types<mim::directed_action>;
};

} // namespace stepmap::modules
