#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/measure.hpp>
#include <stepmap/resources/representation.hpp>

// ISO 10303-45, qualified_measure_schema: the declarations that the modules use.
namespace stepmap::mim {

struct descriptive_representation_item
    : entity<"descriptive_representation_item", short_name<"DSRPIT">,
             subtype_of<representation_item>, attribute<"description", text>> {};
struct measure_representation_item : entity<"measure_representation_item", short_name<"MSRPIT">,
                                            subtype_of<representation_item, measure_with_unit>> {};

struct type_qualifier : entity<"type_qualifier", short_name<"TYPQLF">, attribute<"name", label>> {};
struct value_qualifier : select_type<"value_qualifier", type_qualifier> {};
struct qualified_representation_item
    : entity<"qualified_representation_item", short_name<"QLRPIT">, subtype_of<representation_item>,
             attribute<"qualifiers", set_of<value_qualifier, 1>>> {};

} // namespace stepmap::mim
