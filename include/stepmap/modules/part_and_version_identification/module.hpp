#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/part_and_version_identification/arm.hpp>
#include <stepmap/modules/part_and_version_identification/mim.hpp>
#include <stepmap/modules/product_categorization/module.hpp>
#include <stepmap/modules/product_version/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1022: parts and their versions.
struct part_and_version_identification
    : detail::module_with_rules<part_and_version_identification> {
    static constexpr const char* name = "Part_and_version_identification";
    static constexpr int part = 1022;
    static constexpr auto uses = types<product_categorization, product_version>;
    static constexpr auto arm_entities = types<arm::Part, arm::Part_version>;
    static constexpr auto mim_declarations = types<mim::product_related_product_category>;
};

} // namespace stepmap::modules
