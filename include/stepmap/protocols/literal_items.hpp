#pragma once

#include <stepmap/modules/foundation_representation.hpp>
#include <stepmap/resources/generic_expressions.hpp>

#include <cstdint>
#include <string>

// The plain values that AP242 adds for user-defined attributes.
namespace stepmap::mim {

struct integer_representation_item
    : entity<"integer_representation_item", subtype_of<representation_item, int_literal>> {};
struct real_representation_item
    : entity<"real_representation_item", subtype_of<representation_item, real_literal>> {};
struct boolean_representation_item
    : entity<"boolean_representation_item", subtype_of<representation_item, boolean_literal>> {};

} // namespace stepmap::mim

namespace stepmap::arm {

/// A whole number without a unit.
struct Integer_representation_item {
    std::string name{};
    std::int64_t integer_value{};
    using express = declared<subtype_of<Representation_item>>;
    STEPMAP_ENTITY(Integer_representation_item, name, integer_value);
};

/// A number without a unit.
struct Real_representation_item {
    std::string name{};
    double real_value{};
    using express = declared<subtype_of<Representation_item>>;
    STEPMAP_ENTITY(Real_representation_item, name, real_value);
};

/// A truth value.
struct Boolean_representation_item {
    std::string name{};
    bool boolean_value{};
    using express = declared<subtype_of<Representation_item>>;
    STEPMAP_ENTITY(Boolean_representation_item, name, boolean_value);
};

} // namespace stepmap::arm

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

namespace protocols {
/// Integers, reals and booleans as the values of properties.
struct literal_items : application_module {
    static constexpr auto uses = types<modules::foundation_representation>;
    static constexpr auto arm_entities =
        types<arm::Integer_representation_item, arm::Real_representation_item,
              arm::Boolean_representation_item>;
    static constexpr auto mim_declarations =
        types<mim::integer_representation_item, mim::real_representation_item,
              mim::boolean_representation_item>;
};
} // namespace protocols

} // namespace stepmap
