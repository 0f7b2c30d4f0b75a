#pragma once

#include <stepmap/modules/activity_method/mim.hpp>
#include <stepmap/resources/action.hpp>
#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/product_definition.hpp>

namespace stepmap::mim {

struct action_items : extensible_select_type<"action_items"> {};
struct applied_action_assignment
    : entity<"applied_action_assignment", short_name<"APACAS">, subtype_of<action_assignment>,
             attribute<"items", set_of<action_items, 1>>> {};
struct activity_id_select : select_extension<"activity_id_select", id_attribute_select, action> {};
struct activity_role_select
    : select_extension<"activity_role_select", role_select, action_assignment> {};

// AP203's spellings.
struct work_item : extensible_select_type<"work_item"> {};
struct change : entity<"change", short_name<"CHANGE">, subtype_of<action_assignment>,
                       attribute<"items", set_of<work_item, 1>>> {};
struct start_work : entity<"start_work", short_name<"STRWRK">, subtype_of<action_assignment>,
                           attribute<"items", set_of<work_item, 1>>> {};

} // namespace stepmap::mim
