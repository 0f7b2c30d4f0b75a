#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>

namespace stepmap::arm {

struct product_property_assignment
    : based_on<property_assignment_select, Product_view_definition, View_definition_relationship> {
};

} // namespace stepmap::arm
