#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/product_definition.hpp>

// ISO 10303-41, product_property_definition_schema: the declarations that the modules use.
namespace stepmap::mim {

struct characterized_object
    : entity<"characterized_object", short_name<"CHROBJ">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct characterized_product_definition
    : select_type<"characterized_product_definition", product_definition,
                  product_definition_relationship> {};

// A shape is a property, and can have properties. Since no declaration can name itself, its
// membership is stated as an extension.
struct characterized_definition : select_type<"characterized_definition", characterized_object,
                                              characterized_product_definition> {};
struct property_definition
    : entity<"property_definition", short_name<"PRPDFN">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"definition", characterized_definition>> {};
struct product_definition_shape
    : entity<"product_definition_shape", short_name<"PRDFSH">, subtype_of<property_definition>> {};
struct shape_definition
    : select_extension<"shape_definition", characterized_definition, product_definition_shape> {};

struct general_property
    : entity<"general_property", short_name<"GNRPRP">, attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>> {};
struct general_property_relationship
    : entity<"general_property_relationship", short_name<"GNPRRL">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"relating_property", general_property>,
             attribute<"related_property", general_property>> {};
struct derived_property_select
    : extensible_select_type<"derived_property_select", property_definition> {};
struct general_property_association
    : entity<"general_property_association", short_name<"GNPRAS">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"base_definition", general_property>,
             attribute<"derived_definition", derived_property_select>> {};

} // namespace stepmap::mim
