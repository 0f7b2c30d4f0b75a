#pragma once

#include <stepmap/resources/management_resources.hpp>

namespace stepmap::mim {

struct external_identification_item : extensible_select_type<"external_identification_item"> {};

struct applied_external_identification_assignment
    : entity<"applied_external_identification_assignment", short_name<"AEIA">,
             subtype_of<external_identification_assignment>,
             attribute<"items", set_of<external_identification_item, 1>>> {};

} // namespace stepmap::mim
