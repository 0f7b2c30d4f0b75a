#pragma once

#include <stepmap/modules/effectivity/mim.hpp>
#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/effectivity.hpp>

namespace stepmap::mim {

struct effectivity_item : extensible_select_type<"effectivity_item"> {};
struct applied_effectivity_assignment
    : entity<"applied_effectivity_assignment", short_name<"APEFAS">,
             subtype_of<effectivity_assignment>, attribute<"items", set_of<effectivity_item, 1>>> {
};
struct effectivity_role_select
    : select_extension<"effectivity_role_select", role_select, effectivity_assignment> {};

} // namespace stepmap::mim
