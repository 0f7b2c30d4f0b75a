#pragma once

#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/assembly_structure/mim.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_view_definition_relationship/module.hpp>
#include <stepmap/modules/value_with_unit/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1026: assemblies and their components, with quantities.
struct assembly_structure : detail::module_with_rules<assembly_structure> {
    static constexpr const char* name = "Assembly_structure";
    static constexpr int part = 1026;
    static constexpr auto uses = types<product_view_definition_relationship, value_with_unit>;
    static constexpr auto arm_entities =
        types<arm::Assembly_component_relationship, arm::Next_assembly_usage, arm::Promissory_usage,
              arm::Component_upper_level_identification>;
    static constexpr auto mim_declarations =
        types<mim::next_assembly_usage_occurrence, mim::promissory_usage_occurrence,
              mim::quantified_assembly_component_usage, mim::specified_higher_usage_occurrence,
              mim::make_from_usage_option, mim::product_definition_shape>;
    static constexpr auto extends = types<arm::View_definition_usage>;
};

} // namespace stepmap::modules
