#pragma once

#include <stepmap/modules/date_time_assignment/mim.hpp>
#include <stepmap/modules/value_with_unit/mim.hpp>
#include <stepmap/resources/event.hpp>
#include <stepmap/resources/qualified_measure.hpp>

namespace stepmap::mim {

struct event_date_item : select_extension<"event_date_item", date_item, event_occurrence> {};
struct event_date_and_time_item
    : select_extension<"event_date_and_time_item", date_and_time_item, event_occurrence> {};

} // namespace stepmap::mim
