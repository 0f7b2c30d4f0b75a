#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_view_definition/module.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>
#include <stepmap/modules/product_view_definition_relationship/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1041: links between views.
struct product_view_definition_relationship
    : detail::module_with_rules<product_view_definition_relationship> {
    static constexpr const char* name = "Product_view_definition_relationship";
    static constexpr int part = 1041;
    static constexpr auto uses = types<product_view_definition>;
    static constexpr auto arm_entities =
        types<arm::View_definition_relationship, arm::View_definition_usage>;
    static constexpr auto mim_declarations = types<mim::product_definition_usage>;
};

} // namespace stepmap::modules
