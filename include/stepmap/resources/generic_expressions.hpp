#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 13584-20, the literals of its expression schemas: the declarations that the modules use.
namespace stepmap::mim {

struct generic_expression : entity<"generic_expression", abstract> {};
struct simple_generic_expression
    : entity<"simple_generic_expression", abstract, subtype_of<generic_expression>> {};
struct generic_literal
    : entity<"generic_literal", abstract, subtype_of<simple_generic_expression>> {};
struct expression : entity<"expression", abstract, subtype_of<generic_expression>> {};

struct numeric_expression : entity<"numeric_expression", abstract, subtype_of<expression>> {};
struct simple_numeric_expression
    : entity<"simple_numeric_expression", abstract,
             subtype_of<numeric_expression, simple_generic_expression>> {};
struct literal_number
    : entity<"literal_number", abstract, subtype_of<simple_numeric_expression, generic_literal>,
             attribute<"the_value", number_type>> {};
struct int_literal : entity<"int_literal", subtype_of<literal_number>> {};
struct real_literal : entity<"real_literal", subtype_of<literal_number>> {};

struct boolean_expression : entity<"boolean_expression", abstract, subtype_of<expression>> {};
struct simple_boolean_expression
    : entity<"simple_boolean_expression", abstract,
             subtype_of<boolean_expression, simple_generic_expression>> {};
struct boolean_literal
    : entity<"boolean_literal", subtype_of<simple_boolean_expression, generic_literal>,
             attribute<"the_value", boolean_type>> {};

} // namespace stepmap::mim
