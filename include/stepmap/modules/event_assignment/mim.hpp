#pragma once

#include <stepmap/modules/event/mim.hpp>
#include <stepmap/resources/event.hpp>

namespace stepmap::mim {

struct event_occurrence_item : extensible_select_type<"event_occurrence_item"> {};
struct applied_event_occurrence_assignment
    : entity<"applied_event_occurrence_assignment", short_name<"AEOA">,
             subtype_of<event_occurrence_assignment>,
             attribute<"items", set_of<event_occurrence_item, 1>>> {};

} // namespace stepmap::mim
