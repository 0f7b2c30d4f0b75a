#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/document_and_version_identification/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Document> {
    static constexpr auto clauses = clauses_of(
        element({"product {", conventions::to_category, "product_category.name = 'document'}"}));
};

template <>
struct mapping<arm::Document_version> {
    static constexpr auto clauses =
        clauses_of(element("product_definition_formation "
                           "{product_definition_formation.of_product -> /MAPPING_OF(Document)/}"));
};

} // namespace stepmap
