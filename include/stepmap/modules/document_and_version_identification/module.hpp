#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/document_and_version_identification/arm.hpp>
#include <stepmap/modules/document_and_version_identification/mim.hpp>
#include <stepmap/modules/product_version/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1121: managed documents and their versions.
struct document_and_version_identification
    : detail::module_with_rules<document_and_version_identification> {
    static constexpr const char* name = "Document_and_version_identification";
    static constexpr int part = 1121;
    static constexpr auto uses = types<product_version>;
    static constexpr auto arm_entities = types<arm::Document, arm::Document_version>;
    static constexpr auto mim_declarations = types<mim::product_related_product_category>;
};

} // namespace stepmap::modules
