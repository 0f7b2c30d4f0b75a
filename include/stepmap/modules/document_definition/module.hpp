#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/document_and_version_identification/module.hpp>
#include <stepmap/modules/document_definition/arm.hpp>
#include <stepmap/modules/document_definition/mim.hpp>
#include <stepmap/modules/file_identification/module.hpp>
#include <stepmap/modules/product_view_definition/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1123: the digital or physical form of a document version.
struct document_definition : detail::module_with_rules<document_definition> {
    static constexpr const char* name = "Document_definition";
    static constexpr int part = 1123;
    static constexpr object_identifiers identifiers{
        .document = "{ iso standard 10303 part(1123) version(1) }",
        .arm = "{ iso standard 10303 part(1123) version(1) schema(1) "
               "document-definition-arm(1) }",
        .mim = "{ iso standard 10303 part(1123) version(1) schema(1) "
               "document-definition-mim(2) }"};
    static constexpr auto uses =
        types<document_and_version_identification, file_identification, product_view_definition>;
    static constexpr auto arm_entities =
        types<arm::Document_definition, arm::Digital_document_definition,
              arm::Physical_document_definition, arm::Document_location_identification>;
    static constexpr auto arm_selects = types<arm::document_location_select>;
    static constexpr auto mim_declarations = types<mim::document_location_select>;
    static constexpr auto extends = types<arm::External_source_identification>;
};

} // namespace stepmap::modules
