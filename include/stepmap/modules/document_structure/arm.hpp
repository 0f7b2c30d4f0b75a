#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/document_definition/arm.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A link between two forms of documents.
struct Document_definition_relationship {
    std::string relation_type{}; ///< Such as 'translation', 'copy' or 'reference'.
    std::optional<std::string> description{};
    ref<Document_definition> relating_document_definition{};
    ref<Document_definition> related_document_definition{};
    STEPMAP_ENTITY(Document_definition_relationship, relation_type, description,
                   relating_document_definition, related_document_definition);
};

/// A link between two files.
struct File_relationship {
    std::string relation_type{};
    std::optional<std::string> description{};
    ref<File> relating_document_file{};
    ref<File> related_document_file{};
    STEPMAP_ENTITY(File_relationship, relation_type, description, relating_document_file,
                   related_document_file);
};

} // namespace stepmap::arm
