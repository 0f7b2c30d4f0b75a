#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_identification/module.hpp>
#include <stepmap/modules/product_version/arm.hpp>
#include <stepmap/modules/product_version/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1018: versions of products.
struct product_version : detail::module_with_rules<product_version> {
    static constexpr const char* name = "Product_version";
    static constexpr int part = 1018;
    static constexpr auto uses = types<product_identification>;
    static constexpr auto arm_entities = types<arm::Product_version>;
    static constexpr auto mim_declarations =
        types<mim::product_definition_formation_with_specified_source>;
};

} // namespace stepmap::modules
