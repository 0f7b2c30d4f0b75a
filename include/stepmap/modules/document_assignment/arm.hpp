#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/document_definition/arm.hpp>

#include <string>

namespace stepmap::arm {

using assigned_document_select = select<Document, Document_definition, Document_version, File>;
using documented_element_select = extensible_select<"documented_element_select">;

/// A document that tells about one object.
struct Document_assignment {
    assigned_document_select assigned_document{};
    documented_element_select is_assigned_to{};
    std::string role{}; ///< Such as 'description', 'informative' or 'mandatory'.
    STEPMAP_ENTITY(Document_assignment, assigned_document, is_assigned_to, role);
};

/// A part of a document that tells about one object.
struct Partial_document_assignment {
    assigned_document_select assigned_document{};
    documented_element_select is_assigned_to{};
    std::string role{};
    std::string document_portion{};
    using express = declared<subtype_of<Document_assignment>>;
    STEPMAP_ENTITY(Partial_document_assignment, assigned_document, is_assigned_to, role,
                   document_portion);
};

} // namespace stepmap::arm
