#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/document_and_version_identification/arm.hpp>
#include <stepmap/modules/file_identification/arm.hpp>
#include <stepmap/modules/product_view_definition/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A document version in one form. Only its two subtypes can be written.
struct Document_definition {
    std::optional<std::string> id{};
    std::optional<std::string> description{};
    std::optional<std::string> additional_characterization{};
    ref<View_definition_context> initial_context{};
    set<ref<View_definition_context>> additional_contexts{};
    ref<Document_version> associated_document_version{};
    using express =
        declared<subtype_of<Product_view_definition>, abstract, renamed<"name", "description">,
                 renamed<"defined_version", "associated_document_version">>;
    STEPMAP_ENTITY(Document_definition, id, description, additional_characterization,
                   initial_context, additional_contexts, associated_document_version);
};

/// A document version held as computer files.
struct Digital_document_definition {
    std::optional<std::string> id{};
    std::optional<std::string> description{};
    std::optional<std::string> additional_characterization{};
    ref<View_definition_context> initial_context{};
    set<ref<View_definition_context>> additional_contexts{};
    ref<Document_version> associated_document_version{};
    set<ref<Digital_file>> files{};
    using express = declared<subtype_of<Document_definition>>;
    STEPMAP_ENTITY(Digital_document_definition, id, description, additional_characterization,
                   initial_context, additional_contexts, associated_document_version, files);
};

/// A document version held as hardcopies.
struct Physical_document_definition {
    std::optional<std::string> id{};
    std::optional<std::string> description{};
    std::optional<std::string> additional_characterization{};
    ref<View_definition_context> initial_context{};
    set<ref<View_definition_context>> additional_contexts{};
    ref<Document_version> associated_document_version{};
    set<ref<Hardcopy>> components{};
    using express = declared<subtype_of<Document_definition>>;
    STEPMAP_ENTITY(Physical_document_definition, id, description, additional_characterization,
                   initial_context, additional_contexts, associated_document_version, components);
};

/// Where the pieces of a document definition are kept.
struct Document_location_identification {
    std::string source_id{};
    std::string source_type{};
    external_identification_item item{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<External_source_identification>>;
    STEPMAP_ENTITY(Document_location_identification, source_id, source_type, item, description);
};

struct document_location_select : based_on<external_identification_item, Document_definition> {};

} // namespace stepmap::arm
