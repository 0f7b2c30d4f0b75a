#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_identification/arm.hpp>
#include <stepmap/modules/product_identification/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1017: products.
struct product_identification : detail::module_with_rules<product_identification> {
    static constexpr const char* name = "Product_identification";
    static constexpr int part = 1017;
    static constexpr auto arm_entities = types<arm::Product>;
    static constexpr auto mim_declarations =
        types<mim::product, mim::application_protocol_definition>;
};

} // namespace stepmap::modules
