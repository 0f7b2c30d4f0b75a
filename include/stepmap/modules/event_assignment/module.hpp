#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/event/module.hpp>
#include <stepmap/modules/event_assignment/arm.hpp>
#include <stepmap/modules/event_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1364: what events mean for other things.
struct event_assignment : detail::library_module {
    static constexpr const char* name = "Event_assignment";
    static constexpr int part = 1364;
    static constexpr auto uses = types<event>;
    static constexpr auto arm_entities = types<arm::Event_assignment>;
    static constexpr auto mim_declarations = types<mim::applied_event_occurrence_assignment>;
};

} // namespace stepmap::modules
