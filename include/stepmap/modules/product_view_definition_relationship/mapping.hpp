#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::View_definition_relationship> {
    using object = arm::View_definition_relationship;
    static constexpr auto clauses = clauses_of(
        element("product_definition_relationship"),
        map<&object::id>("product_definition_relationship.id").empty_is_unset(),
        map<&object::relation_type>("product_definition_relationship.name").empty_is_unset(),
        map<&object::description>("product_definition_relationship.description"),
        map<&object::relating_view>(
            "product_definition_relationship.relating_product_definition -> product_definition"),
        map<&object::related_view>(
            "product_definition_relationship.related_product_definition -> product_definition"));
};

// Four bolts in one assembly would break UR1 if all had the id ''.
template <>
struct mapping<arm::View_definition_usage> {
    using object = arm::View_definition_usage;
    static constexpr auto clauses = clauses_of(
        element("product_definition_usage <= product_definition_relationship"),
        map<&object::id>("product_definition_relationship.id").empty_is_unset().numbered("usage-"));
};

} // namespace stepmap
