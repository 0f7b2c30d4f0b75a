#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/foundation_representation/module.hpp>
#include <stepmap/modules/measure_representation/arm.hpp>
#include <stepmap/modules/measure_representation/mim.hpp>
#include <stepmap/modules/value_with_unit/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1118: numbers as the values of properties.
struct measure_representation : detail::module_with_rules<measure_representation> {
    static constexpr const char* name = "Measure_representation";
    static constexpr int part = 1118;
    static constexpr auto uses = types<foundation_representation, value_with_unit>;
    static constexpr auto arm_entities =
        types<arm::Measure_item, arm::Numerical_item_with_unit,
              arm::Numerical_item_with_global_unit, arm::Numerical_representation_context,
              arm::Property_value_representation>;
    static constexpr auto mim_declarations =
        types<mim::measure_representation_item, mim::value_representation_item,
              mim::global_unit_assigned_context, mim::global_uncertainty_assigned_context>;
};

} // namespace stepmap::modules
