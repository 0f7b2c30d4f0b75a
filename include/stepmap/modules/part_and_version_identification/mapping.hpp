#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/part_and_version_identification/arm.hpp>

namespace stepmap {

// The printed path lacks 'tool', which the entity's own rule accepts.
template <>
struct mapping<arm::Part> {
    static constexpr auto clauses = clauses_of(
        element({"product {", conventions::to_category,
                 "(product_category.name = 'part') (product_category.name = 'raw material') "
                 "(product_category.name = 'tool')}"}));
};

template <>
struct mapping<arm::Part_version> {
    static constexpr auto clauses =
        clauses_of(element("product_definition_formation "
                           "{product_definition_formation.of_product -> /MAPPING_OF(Part)/}"));
};

} // namespace stepmap
