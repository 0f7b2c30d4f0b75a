#pragma once

#include <stepmap/resources/management_resources.hpp>

namespace stepmap::mim {

struct identification_item : extensible_select_type<"identification_item"> {};
struct versionable_item : extensible_select_type<"versionable_item"> {};

struct applied_identification_assignment
    : entity<"applied_identification_assignment", short_name<"APIDAS">,
             subtype_of<identification_assignment>,
             attribute<"items", set_of<identification_item, 1>>> {};

} // namespace stepmap::mim
