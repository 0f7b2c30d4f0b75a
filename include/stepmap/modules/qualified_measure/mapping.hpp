#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/qualified_measure/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_type_qualifier =
    "representation_item => qualified_representation_item "
    "qualified_representation_item.qualifiers[i] -> value_qualifier "
    "value_qualifier = type_qualifier";
} // namespace detail

template <>
struct mapping<arm::Pre_defined_type_qualifier> {
    using object = arm::Pre_defined_type_qualifier;
    static constexpr auto clauses = clauses_of(element("type_qualifier").when_used_or_alone(),
                                               map<&object::name>("type_qualifier.name"));
};

template <>
struct mapping<arm::Qualified_numerical_item_with_unit> {
    using object = arm::Qualified_numerical_item_with_unit;
    static constexpr auto clauses =
        clauses_of(element({"measure_representation_item {", detail::to_type_qualifier, "}"})
                       .implied()
                       .only_when_used("Measure_item.WR1"),
                   map<&object::qualifiers>(detail::to_type_qualifier));
};

} // namespace stepmap
