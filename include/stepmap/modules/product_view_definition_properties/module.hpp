#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/product_view_definition_properties/arm.hpp>
#include <stepmap/modules/product_view_definition_properties/mim.hpp>
#include <stepmap/modules/product_view_definition_relationship/module.hpp>
#include <stepmap/modules/property_assignment/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1034: lets views and their relationships have properties.
struct product_view_definition_properties : detail::library_module {
    static constexpr const char* name = "Product_view_definition_properties";
    static constexpr int part = 1034;
    static constexpr auto uses = types<product_view_definition_relationship, property_assignment>;
    static constexpr auto arm_selects = types<arm::product_property_assignment>;
    static constexpr auto mim_declarations = types<mim::characterized_product_definition>;
};

} // namespace stepmap::modules
