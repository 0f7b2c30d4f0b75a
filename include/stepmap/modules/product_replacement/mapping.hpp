#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/product_replacement/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Alternate_product_relationship> {
    using object = arm::Alternate_product_relationship;
    static constexpr auto clauses = clauses_of(
        element("alternate_product_relationship"),
        map<&object::name>("alternate_product_relationship.name").empty_is_unset(),
        map<&object::description>("alternate_product_relationship.definition"),
        map<&object::alternate_product>("alternate_product_relationship.alternate -> product"),
        map<&object::base_product>("alternate_product_relationship.base -> product"),
        map<&object::criteria>("alternate_product_relationship.basis"));
};

template <>
struct mapping<arm::Assembly_relationship_substitution> {
    using object = arm::Assembly_relationship_substitution;
    static constexpr auto clauses = clauses_of(
        element("assembly_component_usage_substitute"),
        map<&object::name>("assembly_component_usage_substitute.name").empty_is_unset(),
        map<&object::description>("assembly_component_usage_substitute.definition"),
        map<&object::base_relationship>(
            "assembly_component_usage_substitute.base -> assembly_component_usage"),
        map<&object::substitute_relationship>(
            "assembly_component_usage_substitute.substitute -> assembly_component_usage"));
};

} // namespace stepmap
