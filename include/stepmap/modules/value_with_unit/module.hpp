#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/value_with_unit/arm.hpp>
#include <stepmap/modules/value_with_unit/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1054: numbers with units.
struct value_with_unit : detail::module_with_rules<value_with_unit> {
    static constexpr const char* name = "Value_with_unit";
    static constexpr int part = 1054;
    static constexpr auto arm_entities =
        types<arm::Unit, arm::Value_with_unit, arm::Context_dependent_unit,
              arm::Conversion_based_unit, arm::Derived_unit_element, arm::Derived_unit,
              arm::Uncertainty_with_unit>;
    static constexpr auto mim_declarations =
        types<mim::si_unit, mim::context_dependent_unit, mim::conversion_based_unit, mim::area_unit,
              mim::volume_unit, mim::uncertainty_measure_with_unit, mim::name_attribute,
              mim::amount_of_substance_unit, mim::electric_current_unit, mim::length_unit,
              mim::luminous_intensity_unit, mim::mass_unit, mim::plane_angle_unit, mim::ratio_unit,
              mim::solid_angle_unit, mim::thermodynamic_temperature_unit, mim::time_unit,
              mim::amount_of_substance_measure_with_unit, mim::area_measure_with_unit,
              mim::electric_current_measure_with_unit, mim::length_measure_with_unit,
              mim::luminous_intensity_measure_with_unit, mim::mass_measure_with_unit,
              mim::plane_angle_measure_with_unit, mim::ratio_measure_with_unit,
              mim::solid_angle_measure_with_unit, mim::thermodynamic_temperature_measure_with_unit,
              mim::time_measure_with_unit, mim::volume_measure_with_unit>;
};

} // namespace stepmap::modules
