#pragma once

#include <stepmap/modules/date_time_assignment/module.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/event/arm.hpp>
#include <stepmap/modules/event/mim.hpp>
#include <stepmap/modules/value_with_unit/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1064: moments that may have no date yet.
struct event : detail::module_with_rules<event> {
    static constexpr const char* name = "Event";
    static constexpr int part = 1064;
    static constexpr auto uses = types<date_time_assignment, value_with_unit>;
    static constexpr auto arm_entities =
        types<arm::Duration, arm::Event, arm::Relative_event, arm::Event_relationship>;
    static constexpr auto mim_declarations =
        types<mim::relative_event_occurrence, mim::event_occurrence_relationship,
              mim::measure_representation_item, mim::uncertainty_measure_with_unit,
              mim::event_date_item, mim::event_date_and_time_item>;
};

} // namespace stepmap::modules
