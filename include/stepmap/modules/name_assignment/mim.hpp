#pragma once

#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/management_resources.hpp>

namespace stepmap::mim {

struct name_item : extensible_select_type<"name_item"> {};

struct applied_name_assignment : entity<"applied_name_assignment", short_name<"APNMAS">,
                                        subtype_of<name_assignment>, attribute<"item", name_item>> {
};

} // namespace stepmap::mim
