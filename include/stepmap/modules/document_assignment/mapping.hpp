#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/document_assignment/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_whole_document = "document_reference.assigned_document -> document";
inline constexpr const char* to_constrained_document =
    "document_usage_constraint_assignment.assigned_document_usage -> document_usage_constraint "
    "document_usage_constraint.source -> document";

// All but a file are reached through a stand-in `document`, which is no ARM object.
inline constexpr const char* as_file = "document => document_file";
inline constexpr const char* as_document =
    "{document.kind -> document_type "
    "document_type.product_data_type = 'configuration controlled document'} "
    "document <- document_product_equivalence.relating_document "
    "document_product_association.related_product -> product_or_formation_or_definition "
    "product_or_formation_or_definition = product /MAPPING_OF(Document)/";
inline constexpr const char* as_document_version =
    "{document.kind -> document_type "
    "document_type.product_data_type = 'configuration controlled document version'} "
    "document <- document_product_equivalence.relating_document "
    "document_product_association.related_product -> product_or_formation_or_definition "
    "product_or_formation_or_definition = product_definition_formation /MAPPING_OF(Document_version)/";
inline constexpr const char* as_document_definition =
    "{document.kind -> document_type "
    "document_type.product_data_type = 'configuration controlled document definition'} "
    "document <- document_product_equivalence.relating_document "
    "document_product_association.related_product -> product_or_formation_or_definition "
    "product_or_formation_or_definition = product_definition /MAPPING_OF(Document_definition)/";
} // namespace detail

template <>
struct mapping<arm::Document_assignment> {
    using object = arm::Document_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_document_reference <= document_reference"),
        map<&object::assigned_document>({detail::to_whole_document, detail::as_file}).preferred(),
        map<&object::assigned_document>({detail::to_whole_document, detail::as_document}),
        map<&object::assigned_document>({detail::to_whole_document, detail::as_document_version}),
        map<&object::assigned_document>(
            {detail::to_whole_document, detail::as_document_definition}),
        map<&object::is_assigned_to>(
            "applied_document_reference.items[i] -> document_reference_item")
            .one_object_per_item(),
        map<&object::role>({"document_reference", conventions::to_role_name}),
        fill("document_reference.source = ''"), fill("document.id = ''"),
        fill("document.name = ''"), fill("document_product_association.name = 'equivalence'"));
};

template <>
struct mapping<arm::Partial_document_assignment> {
    using object = arm::Partial_document_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_document_usage_constraint_assignment <= "
                "document_usage_constraint_assignment"),
        map<&object::assigned_document>({detail::to_constrained_document, detail::as_file})
            .preferred(),
        map<&object::assigned_document>({detail::to_constrained_document, detail::as_document}),
        map<&object::assigned_document>(
            {detail::to_constrained_document, detail::as_document_version}),
        map<&object::assigned_document>(
            {detail::to_constrained_document, detail::as_document_definition}),
        map<&object::is_assigned_to>(
            "applied_document_usage_constraint_assignment.items[i] -> document_reference_item")
            .one_object_per_item(),
        map<&object::role>("document_usage_constraint_assignment.role -> document_usage_role "
                           "document_usage_role.name"),
        map<&object::document_portion>(
            "document_usage_constraint_assignment.assigned_document_usage -> "
            "document_usage_constraint document_usage_constraint.subject_element"),
        fill("document_usage_constraint.subject_element_value")
            .with<&object::document_portion>()
            .reported(
                "its subject_element_value differs from its subject_element, which is the one "
                "shown"));
};

} // namespace stepmap
