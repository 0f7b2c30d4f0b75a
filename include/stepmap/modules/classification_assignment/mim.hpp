#pragma once

#include <stepmap/resources/management_resources.hpp>

namespace stepmap::mim {

struct classification_item : extensible_select_type<"classification_item"> {};

struct applied_classification_assignment
    : entity<"applied_classification_assignment", short_name<"APCLAS">,
             subtype_of<classification_assignment>,
             attribute<"items", set_of<classification_item, 1>>> {};

} // namespace stepmap::mim
