#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/protocols/literal_items/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Integer_representation_item> {
    using object = arm::Integer_representation_item;
    static constexpr auto clauses =
        clauses_of(element("integer_representation_item").only_when_used("representation_item.WR1"),
                   map<&object::integer_value>("literal_number.the_value"));
};

template <>
struct mapping<arm::Real_representation_item> {
    using object = arm::Real_representation_item;
    static constexpr auto clauses =
        clauses_of(element("real_representation_item").only_when_used("representation_item.WR1"),
                   map<&object::real_value>("literal_number.the_value"));
};

template <>
struct mapping<arm::Boolean_representation_item> {
    using object = arm::Boolean_representation_item;
    static constexpr auto clauses =
        clauses_of(element("boolean_representation_item").only_when_used("representation_item.WR1"),
                   map<&object::boolean_value>("boolean_literal.the_value"));
};

} // namespace stepmap
