#pragma once

#include <stepmap/modules/assembly_structure/module.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_replacement/arm.hpp>
#include <stepmap/modules/product_replacement/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1046: what may stand in for a part or a component.
struct product_replacement : detail::module_with_rules<product_replacement> {
    static constexpr const char* name = "Product_replacement";
    static constexpr int part = 1046;
    static constexpr auto uses = types<assembly_structure>;
    static constexpr auto arm_entities =
        types<arm::Alternate_product_relationship, arm::Assembly_relationship_substitution>;
    static constexpr auto mim_declarations =
        types<mim::alternate_product_relationship, mim::assembly_component_usage_substitute>;
};

} // namespace stepmap::modules
