#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 13584-20, the literals of its expression schemas: the declarations that the modules use.
namespace stepmap::mim {

struct generic_expression : entity<"generic_expression", short_name<"GNREXP">, abstract> {};
struct simple_generic_expression : entity<"simple_generic_expression", short_name<"SMGNEX">,
                                          abstract, subtype_of<generic_expression>> {};
struct generic_literal : entity<"generic_literal", short_name<"GNRLTR">, abstract,
                                subtype_of<simple_generic_expression>> {};
struct expression
    : entity<"expression", short_name<"EXPRSS">, abstract, subtype_of<generic_expression>> {};

struct numeric_expression
    : entity<"numeric_expression", short_name<"NMREXP">, abstract, subtype_of<expression>> {};
struct simple_numeric_expression
    : entity<"simple_numeric_expression", short_name<"SMNMEX">, abstract,
             subtype_of<numeric_expression, simple_generic_expression>> {};
struct literal_number : entity<"literal_number", short_name<"LTRNMB">, abstract,
                               subtype_of<simple_numeric_expression, generic_literal>,
                               attribute<"the_value", number_type>> {};
struct int_literal : entity<"int_literal", short_name<"INTLTR">, subtype_of<literal_number>> {};
struct real_literal : entity<"real_literal", short_name<"RLLTR">, subtype_of<literal_number>> {};

struct boolean_expression
    : entity<"boolean_expression", short_name<"BLNEXP">, abstract, subtype_of<expression>> {};
struct simple_boolean_expression
    : entity<"simple_boolean_expression", short_name<"SMBLEX">, abstract,
             subtype_of<boolean_expression, simple_generic_expression>> {};
struct boolean_literal : entity<"boolean_literal", short_name<"BLNLTR">,
                                subtype_of<simple_boolean_expression, generic_literal>,
                                attribute<"the_value", boolean_type>> {};

} // namespace stepmap::mim
