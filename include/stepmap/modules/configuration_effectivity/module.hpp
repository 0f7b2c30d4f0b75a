#pragma once

#include <stepmap/modules/configuration_effectivity/arm.hpp>
#include <stepmap/modules/configuration_effectivity/mim.hpp>
#include <stepmap/modules/configuration_item/module.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/effectivity_application/module.hpp>
#include <stepmap/modules/product_view_definition_relationship/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1058: the usages that apply to a variant.
struct configuration_effectivity : detail::module_with_rules<configuration_effectivity> {
    static constexpr const char* name = "Configuration_effectivity";
    static constexpr int part = 1058;
    static constexpr auto uses =
        types<configuration_item, effectivity_application, product_view_definition_relationship>;
    static constexpr auto arm_entities = types<arm::Item_usage_effectivity>;
    static constexpr auto mim_declarations = types<mim::configuration_effectivity>;
};

} // namespace stepmap::modules
