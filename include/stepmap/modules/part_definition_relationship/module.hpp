#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/part_definition_relationship/arm.hpp>
#include <stepmap/modules/part_definition_relationship/mim.hpp>
#include <stepmap/modules/part_view_definition/module.hpp>
#include <stepmap/modules/product_view_definition_relationship/module.hpp>
#include <stepmap/modules/value_with_unit/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1055: the stock or blank that a part is made from.
struct part_definition_relationship : detail::module_with_rules<part_definition_relationship> {
    static constexpr const char* name = "Part_definition_relationship";
    static constexpr int part = 1055;
    static constexpr auto uses =
        types<product_view_definition_relationship, part_view_definition, value_with_unit>;
    static constexpr auto arm_entities = types<arm::Make_from_relationship>;
    static constexpr auto mim_declarations =
        types<mim::make_from_usage_option, mim::design_make_from_relationship>;
};

} // namespace stepmap::modules
