#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/product_property_representation.hpp>
#include <stepmap/resources/representation_structure.hpp>

// ISO 10303-41, the two product_property schemas: shapes, and their representations.
namespace stepmap::mim {

struct shape_aspect : entity<"shape_aspect", short_name<"SHPASP">, attribute<"name", label>,
                             optional_attribute<"description", text>,
                             attribute<"of_shape", product_definition_shape>,
                             attribute<"product_definitional", logical_type>> {};

// The selects were declared before their member could be.
struct characterized_aspect
    : select_extension<"characterized_aspect", characterized_definition, shape_aspect> {};
struct represented_aspect
    : select_extension<"represented_aspect", represented_definition, shape_aspect> {};

struct shape_representation
    : entity<"shape_representation", short_name<"SHPRPR">, subtype_of<representation>> {};

// The protocols have dozens of subtypes of shape_representation, none of which is declared here.
struct shape_definition_representation
    : entity<"shape_definition_representation", short_name<"SHDFRP">,
             subtype_of<property_definition_representation>,
             redeclares<"used_representation", shape_representation>> {};
struct shape_representation_relationship
    : entity<"shape_representation_relationship", short_name<"SHRPRL">,
             subtype_of<representation_relationship>,
             redeclares<"rep_1 rep_2", shape_representation>> {};
struct context_dependent_shape_representation
    : entity<"context_dependent_shape_representation", short_name<"CDSR">,
             attribute<"representation_relation", shape_representation_relationship>,
             attribute<"represented_product_relation", product_definition_shape>> {};

} // namespace stepmap::mim
