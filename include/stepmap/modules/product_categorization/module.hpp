#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_categorization/arm.hpp>
#include <stepmap/modules/product_categorization/mim.hpp>
#include <stepmap/modules/product_identification/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1016: categories of products.
struct product_categorization : detail::module_with_rules<product_categorization> {
    static constexpr const char* name = "Product_categorization";
    static constexpr int part = 1016;
    static constexpr auto uses = types<product_identification>;
    static constexpr auto arm_entities =
        types<arm::Product_category, arm::Product_category_assignment,
              arm::Product_category_hierarchy>;
    static constexpr auto mim_declarations =
        types<mim::product_related_product_category, mim::product_category_relationship,
              mim::id_attribute>;
};

} // namespace stepmap::modules
