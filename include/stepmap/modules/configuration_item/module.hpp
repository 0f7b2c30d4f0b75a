#pragma once

#include <stepmap/modules/configuration_item/arm.hpp>
#include <stepmap/modules/configuration_item/mim.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_concept_identification/module.hpp>
#include <stepmap/modules/product_view_definition/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1056: the variants of a family, and their designs.
struct configuration_item : detail::module_with_rules<configuration_item> {
    static constexpr const char* name = "Configuration_item";
    static constexpr int part = 1056;
    static constexpr auto uses = types<product_concept_identification, product_view_definition>;
    static constexpr auto arm_entities =
        types<arm::Product_configuration, arm::Item_design_association>;
    static constexpr auto mim_declarations =
        types<mim::product_specification, mim::name_attribute, mim::description_attribute,
              mim::design_name_select, mim::design_description_select>;
};

} // namespace stepmap::modules
