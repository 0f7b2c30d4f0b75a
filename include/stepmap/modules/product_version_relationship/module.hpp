#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/document_and_version_identification/module.hpp>
#include <stepmap/modules/product_version_relationship/arm.hpp>
#include <stepmap/modules/product_version_relationship/mim.hpp>
#include <stepmap/modules/product_view_definition_relationship/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1020: links between versions.
struct product_version_relationship : detail::module_with_rules<product_version_relationship> {
    static constexpr const char* name = "Product_version_relationship";
    static constexpr int part = 1020;
    static constexpr auto uses =
        types<product_view_definition_relationship, document_and_version_identification>;
    static constexpr auto arm_entities =
        types<arm::Product_version_relationship, arm::Supplied_part_relationship>;
    static constexpr auto mim_declarations =
        types<mim::product_definition_formation_relationship, mim::supplied_part_relationship>;
};

} // namespace stepmap::modules
