#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/document_definition/module.hpp>
#include <stepmap/modules/document_structure/arm.hpp>
#include <stepmap/modules/document_structure/mim.hpp>
#include <stepmap/modules/product_view_definition_relationship/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1124: links between files, and between forms of documents.
struct document_structure : detail::module_with_rules<document_structure> {
    static constexpr const char* name = "Document_structure";
    static constexpr int part = 1124;
    static constexpr auto uses = types<document_definition, product_view_definition_relationship>;
    static constexpr auto arm_entities =
        types<arm::Document_definition_relationship, arm::File_relationship>;
    static constexpr auto mim_declarations = types<mim::document_relationship>;
};

} // namespace stepmap::modules
