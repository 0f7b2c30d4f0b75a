#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/configuration_item/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Product_configuration> {
    using object = arm::Product_configuration;
    static constexpr auto clauses = clauses_of(
        element("configuration_item"), map<&object::id>("configuration_item.id"),
        map<&object::name>("configuration_item.name"),
        map<&object::description>("configuration_item.description"),
        map<&object::item_context>("configuration_item.item_concept -> product_concept"));
};

template <>
struct mapping<arm::Item_design_association> {
    using object = arm::Item_design_association;
    static constexpr auto clauses = clauses_of(
        element("configuration_design"),
        map<&object::configuration>("configuration_design.configuration -> configuration_item"),
        map<&object::design>("configuration_design.design -> configuration_design_item"));
};

} // namespace stepmap
