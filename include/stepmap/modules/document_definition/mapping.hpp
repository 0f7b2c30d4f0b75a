#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/document_definition/module.hpp>
#include <stepmap/modules/file_identification/mapping.hpp>
#include <stepmap/modules/product_view_definition/mapping.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_associated_document =
    "product_definition => product_definition_with_associated_documents "
    "product_definition_with_associated_documents.documentation_ids[i] -> document";
} // namespace detail

// docs/standards/document_definition.md gives the reason for each departure from the printed paths.
template <>
struct mapping<arm::Document_definition> {
    using object = arm::Document_definition;
    static constexpr auto clauses = clauses_of(
        element({"{product_definition", detail::to_context_name,
                 "(application_context_element.name = 'digital document definition') "
                 "(application_context_element.name = 'physical document definition')}"})
            .at("5.1.1"),
        map<&object::associated_document_version>(
            "product_definition product_definition.formation -> product_definition_formation "
            "/MAPPING_OF(Document_version)/")
            .at("5.1.1.1"));
};

template <>
struct mapping<arm::Digital_document_definition> {
    using object = arm::Digital_document_definition;
    static constexpr auto clauses = clauses_of(
        element({"product_definition {", detail::to_context_name,
                 "application_context_element.name = 'digital document definition'} "
                 "{product_definition.formation -> /MAPPING_OF(Document_version)/}"})
            .at("5.1.2"),
        map<&object::files>(
            {detail::to_associated_document, detail::is_digital, "document => document_file"})
            .at("5.1.2.1"),
        map<&object::files>({detail::to_associated_document, "/MAPPING_OF(Digital_file)/"})
            .spelling()
            .read_only());
};

template <>
struct mapping<arm::Physical_document_definition> {
    using object = arm::Physical_document_definition;
    static constexpr auto clauses =
        clauses_of(element({"product_definition {", detail::to_context_name,
                            "application_context_element.name = 'physical document definition'} "
                            "{product_definition.formation -> /MAPPING_OF(Document_version)/}"})
                       .at("5.1.3"),
                   map<&object::components>({detail::to_associated_document, detail::is_physical,
                                             "document => document_file"})
                       .at("5.1.3.1"));
};

template <>
struct mapping<arm::Document_location_identification> {
    static constexpr auto clauses =
        clauses_of(element({"/SUPERTYPE(External_source_identification)/ "
                            "applied_external_identification_assignment "
                            "{identification_assignment.assigned_id = ''} {",
                            detail::to_external_item, "/MAPPING_OF(Document_definition)/}"})
                       .implied()
                       .at("5.1.4"));
};

template <>
struct mapping<arm::External_source_identification, modules::document_definition> {
    using object = arm::External_source_identification;
    static constexpr auto clauses =
        clauses_of(map<&object::item>({detail::to_external_item,
                                       "external_identification_item *> document_location_select "
                                       "document_location_select = product_definition"})
                       .one_object_per_item()
                       .at("5.1.5.1"));
};

} // namespace stepmap
