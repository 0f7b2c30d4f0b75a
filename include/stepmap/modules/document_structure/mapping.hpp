#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/document_structure/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Document_definition_relationship> {
    using object = arm::Document_definition_relationship;
    static constexpr auto clauses =
        clauses_of(element("|product_definition_relationship| "
                           "{product_definition_relationship.relating_product_definition -> "
                           "product_definition /MAPPING_OF(Document_definition)/} "
                           "{product_definition_relationship.related_product_definition -> "
                           "product_definition /MAPPING_OF(Document_definition)/}")
                       .implied(),
                   precedes<arm::View_definition_relationship>(),
                   map<&object::relation_type>("product_definition_relationship.name"),
                   map<&object::description>("product_definition_relationship.description"),
                   map<&object::relating_document_definition>(
                       "product_definition_relationship.relating_product_definition -> "
                       "product_definition"),
                   map<&object::related_document_definition>(
                       "product_definition_relationship.related_product_definition -> "
                       "product_definition"),
                   fill("product_definition_relationship.id = ''"));
};

// An end may be a plain document, which is no file.
template <>
struct mapping<arm::File_relationship> {
    using object = arm::File_relationship;
    static constexpr auto clauses = clauses_of(
        element("document_relationship"), map<&object::relation_type>("document_relationship.name"),
        map<&object::description>("document_relationship.description"),
        map<&object::relating_document_file>(
            "document_relationship.relating_document -> document => document_file")
            .often_foreign(),
        map<&object::related_document_file>(
            "document_relationship.related_document -> document => document_file")
            .often_foreign());
};

} // namespace stepmap
