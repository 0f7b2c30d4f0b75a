#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/product_property_definition.hpp>
#include <stepmap/resources/representation.hpp>

// ISO 10303-41, product_property_representation_schema: the declarations that the modules use.
namespace stepmap::mim {

struct represented_definition
    : select_type<"represented_definition", general_property, property_definition> {};
struct property_definition_representation
    : entity<"property_definition_representation", short_name<"PRDFRP">,
             attribute<"definition", represented_definition>,
             attribute<"used_representation", representation>> {};

} // namespace stepmap::mim
