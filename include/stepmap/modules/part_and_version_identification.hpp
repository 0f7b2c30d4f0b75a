#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/part_and_version_identification/arm.hpp>
#include <stepmap/modules/part_and_version_identification/mapping.hpp>
#include <stepmap/modules/part_and_version_identification/mim.hpp>
#include <stepmap/modules/part_and_version_identification/rules.hpp>
#include <stepmap/modules/product_categorization.hpp>
#include <stepmap/modules/product_version.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1022: parts and their versions.
struct part_and_version_identification : application_module,
                                         detail::part_and_version_identification_rules {
    static constexpr const char* name = "Part_and_version_identification";
    static constexpr int part = 1022;
    static constexpr auto uses = types<product_categorization, product_version>;
    static constexpr auto arm_entities = types<arm::Part, arm::Part_version>;
    static constexpr auto mim_declarations = types<mim::product_related_product_category>;
};

} // namespace stepmap::modules
