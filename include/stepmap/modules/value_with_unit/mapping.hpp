#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/value_with_unit/arm.hpp>
#include <stepmap/modules/value_with_unit/detail/unit_hooks.hpp>

namespace stepmap {

template <>
struct mapping<arm::Unit> {
    using object = arm::Unit;
    static constexpr auto clauses = clauses_of(
        element("si_unit <= named_unit").when_used_or_alone(),
        element("named_unit").when_used_or_alone(),
        map<&object::name>("si_unit.name").empty_is_unset(),
        map<&object::si_unit>("si_unit").means("true"),
        map<&object::si_unit>("named_unit !{=> si_unit}").means("false"),
        map<&object::prefix>("si_unit.prefix"),
        map<&object::kind>("named_unit => amount_of_substance_unit").means("amount_of_substance"),
        map<&object::kind>("named_unit => electric_current_unit").means("electric_current"),
        map<&object::kind>("named_unit => length_unit").means("length"),
        map<&object::kind>("named_unit => luminous_intensity_unit").means("luminous_intensity"),
        map<&object::kind>("named_unit => mass_unit").means("mass"),
        map<&object::kind>("named_unit => plane_angle_unit").means("plane_angle"),
        map<&object::kind>("named_unit => ratio_unit").means("ratio"),
        map<&object::kind>("named_unit => solid_angle_unit").means("solid_angle"),
        map<&object::kind>("named_unit => thermodynamic_temperature_unit")
            .means("thermodynamic_temperature"),
        map<&object::kind>("named_unit => time_unit").means("time"),
        fill("named_unit.dimensions -> dimensional_exponents"),
        fill("dimensional_exponents.length_exponent").hooked(detail::exponent_hook<0>),
        fill("dimensional_exponents.mass_exponent").hooked(detail::exponent_hook<1>),
        fill("dimensional_exponents.time_exponent").hooked(detail::exponent_hook<2>),
        fill("dimensional_exponents.electric_current_exponent").hooked(detail::exponent_hook<3>),
        fill("dimensional_exponents.thermodynamic_temperature_exponent")
            .hooked(detail::exponent_hook<4>),
        fill("dimensional_exponents.amount_of_substance_exponent").hooked(detail::exponent_hook<5>),
        fill("dimensional_exponents.luminous_intensity_exponent").hooked(detail::exponent_hook<6>));
};

template <>
struct mapping<arm::Value_with_unit> {
    using object = arm::Value_with_unit;
    static constexpr auto clauses = clauses_of(
        element("measure_with_unit").when_used_or_alone(),
        map<&object::unit>("measure_with_unit.unit_component -> unit"),
        map<&object::value_component>("measure_with_unit.value_component -> measure_value"));
};

template <>
struct mapping<arm::Context_dependent_unit> {
    using object = arm::Context_dependent_unit;
    static constexpr auto clauses =
        clauses_of(element("context_dependent_unit <= named_unit").when_used_or_alone(),
                   map<&object::name>("context_dependent_unit.name"));
};

template <>
struct mapping<arm::Conversion_based_unit> {
    using object = arm::Conversion_based_unit;
    static constexpr auto clauses =
        clauses_of(element("conversion_based_unit <= named_unit").when_used_or_alone(),
                   map<&object::name>("conversion_based_unit.name"),
                   map<&object::conversion_factor>(
                       "conversion_based_unit.conversion_factor -> measure_with_unit"));
};

template <>
struct mapping<arm::Derived_unit_element> {
    using object = arm::Derived_unit_element;
    static constexpr auto clauses = clauses_of(
        element("derived_unit_element").when_used_or_alone().hooked(detail::flattening_hook),
        map<&object::base_unit>("derived_unit_element.unit -> named_unit"),
        map<&object::exponent>("derived_unit_element.exponent"));
};

template <>
struct mapping<arm::Derived_unit> {
    using object = arm::Derived_unit;
    static constexpr auto clauses =
        clauses_of(element("derived_unit").when_used_or_alone(),
                   map<&object::name>({"derived_unit", conventions::to_name}).empty_is_unset(),
                   map<&object::si_unit>("derived_unit").means("false"),
                   map<&object::kind>("derived_unit => area_unit").means("area"),
                   map<&object::kind>("derived_unit => volume_unit").means("volume"),
                   map<&object::elements>("derived_unit.elements[i] -> derived_unit_element"));
};

template <>
struct mapping<arm::Uncertainty_with_unit> {
    using object = arm::Uncertainty_with_unit;
    static constexpr auto clauses = clauses_of(
        element("uncertainty_measure_with_unit <= measure_with_unit").when_used_or_alone(),
        map<&object::name>("uncertainty_measure_with_unit.name"),
        map<&object::description>("uncertainty_measure_with_unit.description"));
};

} // namespace stepmap
