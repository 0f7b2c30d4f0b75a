#pragma once

#include <stepmap/modules/time_interval/mim.hpp>
#include <stepmap/resources/event.hpp>

namespace stepmap::mim {

struct time_interval_item : extensible_select_type<"time_interval_item"> {};
struct applied_time_interval_assignment
    : entity<"applied_time_interval_assignment", short_name<"ATIA">,
             subtype_of<time_interval_assignment>, attribute<"items", set_of<time_interval_item>>> {
};

} // namespace stepmap::mim
