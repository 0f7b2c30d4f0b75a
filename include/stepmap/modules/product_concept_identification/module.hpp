#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_concept_identification/arm.hpp>
#include <stepmap/modules/product_concept_identification/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1060: families of products, as they are sold.
struct product_concept_identification : detail::module_with_rules<product_concept_identification> {
    static constexpr const char* name = "Product_concept_identification";
    static constexpr int part = 1060;
    static constexpr auto arm_entities = types<arm::Market, arm::Product_concept>;
    static constexpr auto mim_declarations = types<mim::product_class>;
};

} // namespace stepmap::modules
