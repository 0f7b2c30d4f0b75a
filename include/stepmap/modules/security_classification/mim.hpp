#pragma once

#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/management_resources.hpp>

namespace stepmap::mim {

struct security_classification_item : extensible_select_type<"security_classification_item"> {};

struct applied_security_classification_assignment
    : entity<"applied_security_classification_assignment", short_name<"ASCA">,
             subtype_of<security_classification_assignment>,
             attribute<"items", set_of<security_classification_item, 1>>> {};

} // namespace stepmap::mim
