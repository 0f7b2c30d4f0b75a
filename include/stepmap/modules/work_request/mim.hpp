#pragma once

#include <stepmap/modules/activity_method/mim.hpp>
#include <stepmap/resources/action.hpp>
#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/product_definition.hpp>

namespace stepmap::mim {

struct action_request_item : extensible_select_type<"action_request_item"> {};
struct applied_action_request_assignment
    : entity<"applied_action_request_assignment", short_name<"AARA">,
             subtype_of<action_request_assignment>,
             attribute<"items", set_of<action_request_item, 1>>> {};
struct request_name_select
    : select_extension<"request_name_select", name_attribute_select, action_request_solution> {};
struct request_description_select
    : select_extension<"request_description_select", description_attribute_select,
                       action_request_solution> {};
struct request_role_select
    : select_extension<"request_role_select", role_select, action_request_assignment> {};

// AP203's spellings.
struct change_request_item : extensible_select_type<"change_request_item"> {};
struct start_request_item : extensible_select_type<"start_request_item"> {};
struct change_request
    : entity<"change_request", short_name<"CHNRQS">, subtype_of<action_request_assignment>,
             attribute<"items", set_of<change_request_item, 1>>> {};
struct start_request
    : entity<"start_request", short_name<"STRRQS">, subtype_of<action_request_assignment>,
             attribute<"items", set_of<start_request_item, 1>>> {};

} // namespace stepmap::mim
