#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/product_property_representation.hpp>

// ISO 10303-45, the material_property schemas: the declarations that the modules use.
namespace stepmap::mim {

struct material_designation
    : entity<"material_designation", short_name<"MTRDSG">, attribute<"name", label>,
             attribute<"definitions", set_of<characterized_definition, 1>>> {};
struct material_property
    : entity<"material_property", short_name<"MTRPRP">, subtype_of<property_definition>> {};
struct data_environment
    : entity<"data_environment", short_name<"DTENV">, attribute<"name", label>,
             attribute<"description", text>,
             attribute<"elements", set_of<property_definition_representation, 1>>> {};
struct material_property_representation
    : entity<"material_property_representation", short_name<"MTPRRP">,
             subtype_of<property_definition_representation>,
             attribute<"dependent_environment", data_environment>> {};

} // namespace stepmap::mim
