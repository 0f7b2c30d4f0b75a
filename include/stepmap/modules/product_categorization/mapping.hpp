#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/product_categorization/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Product_category> {
    using object = arm::Product_category;
    static constexpr auto clauses = clauses_of(
        element("product_category"), map<&object::id>({"product_category", conventions::to_id}),
        map<&object::name>("product_category.name"),
        map<&object::description>("product_category.description"));
};

// One that lists nothing is invalid, but occurs; it is a category without an assignment.
template <>
struct mapping<arm::Product_category_assignment> {
    using object = arm::Product_category_assignment;
    static constexpr auto clauses = clauses_of(
        element("product_related_product_category {product_related_product_category.products[i]}")
            .implied(),
        map<&object::category>("IDENTICAL MAPPING"),
        map<&object::products>("product_related_product_category.products[i] -> product"));
};

template <>
struct mapping<arm::Product_category_hierarchy> {
    using object = arm::Product_category_hierarchy;
    static constexpr auto clauses = clauses_of(
        element("product_category_relationship {product_category_relationship.name = 'hierarchy'}"),
        element("product_category_relationship")
            .tolerated("taken as a hierarchy, though it is not named 'hierarchy'", severity::note),
        map<&object::super_category>("product_category_relationship.category -> product_category"),
        map<&object::sub_category>(
            "product_category_relationship.sub_category -> product_category"));
};

} // namespace stepmap
