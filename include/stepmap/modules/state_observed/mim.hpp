#pragma once

#include <stepmap/resources/state_observed.hpp>

namespace stepmap::mim {

struct state_observed_of_item : extensible_select_type<"state_observed_of_item"> {};

struct state_predicted
    : entity<"state_predicted", short_name<"STTPRD">, subtype_of<state_observed>> {};
struct applied_state_observed_assignment
    : entity<"applied_state_observed_assignment", subtype_of<state_observed_assignment>,
             attribute<"items", set_of<state_observed_of_item, 1>>> {};

} // namespace stepmap::mim
