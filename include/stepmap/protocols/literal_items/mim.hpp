#pragma once

#include <stepmap/resources/generic_expressions.hpp>
#include <stepmap/resources/representation.hpp>

namespace stepmap::mim {

// The plain values that AP242 adds for user-defined attributes.
struct integer_representation_item
    : entity<"integer_representation_item", subtype_of<representation_item, int_literal>> {};
struct real_representation_item
    : entity<"real_representation_item", subtype_of<representation_item, real_literal>> {};
struct boolean_representation_item
    : entity<"boolean_representation_item", subtype_of<representation_item, boolean_literal>> {};

} // namespace stepmap::mim
