#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/product_identification.hpp>
#include <stepmap/modules/product_version/arm.hpp>
#include <stepmap/modules/product_version/mapping.hpp>
#include <stepmap/modules/product_version/mim.hpp>
#include <stepmap/modules/product_version/rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1018: versions of products.
struct product_version : application_module, detail::product_version_rules {
    static constexpr const char* name = "Product_version";
    static constexpr int part = 1018;
    static constexpr auto uses = types<product_identification>;
    static constexpr auto arm_entities = types<arm::Product_version>;
    static constexpr auto mim_declarations =
        types<mim::product_definition_formation_with_specified_source>;
};

} // namespace stepmap::modules
