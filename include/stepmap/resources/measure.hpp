#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/representation.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, measure_schema: the declarations that the modules use.
namespace stepmap::mim {

struct absorbed_dose_measure : defined_type<"absorbed_dose_measure", real_type> {};
struct acceleration_measure : defined_type<"acceleration_measure", real_type> {};
struct amount_of_substance_measure : defined_type<"amount_of_substance_measure", real_type> {};
struct area_measure : defined_type<"area_measure", real_type> {};
struct capacitance_measure : defined_type<"capacitance_measure", real_type> {};
struct celsius_temperature_measure : defined_type<"celsius_temperature_measure", real_type> {};
struct conductance_measure : defined_type<"conductance_measure", real_type> {};
struct context_dependent_measure : defined_type<"context_dependent_measure", real_type> {};
struct dose_equivalent_measure : defined_type<"dose_equivalent_measure", real_type> {};
struct electric_charge_measure : defined_type<"electric_charge_measure", real_type> {};
struct electric_current_measure : defined_type<"electric_current_measure", real_type> {};
struct electric_potential_measure : defined_type<"electric_potential_measure", real_type> {};
struct energy_measure : defined_type<"energy_measure", real_type> {};
struct force_measure : defined_type<"force_measure", real_type> {};
struct frequency_measure : defined_type<"frequency_measure", real_type> {};
struct illuminance_measure : defined_type<"illuminance_measure", real_type> {};
struct inductance_measure : defined_type<"inductance_measure", real_type> {};
struct length_measure : defined_type<"length_measure", real_type> {};
struct luminous_flux_measure : defined_type<"luminous_flux_measure", real_type> {};
struct luminous_intensity_measure : defined_type<"luminous_intensity_measure", real_type> {};
struct magnetic_flux_measure : defined_type<"magnetic_flux_measure", real_type> {};
struct magnetic_flux_density_measure : defined_type<"magnetic_flux_density_measure", real_type> {};
struct mass_measure : defined_type<"mass_measure", real_type> {};
struct non_negative_length_measure : defined_type<"non_negative_length_measure", real_type> {};
struct plane_angle_measure : defined_type<"plane_angle_measure", real_type> {};
struct positive_length_measure : defined_type<"positive_length_measure", real_type> {};
struct positive_plane_angle_measure : defined_type<"positive_plane_angle_measure", real_type> {};
struct positive_ratio_measure : defined_type<"positive_ratio_measure", real_type> {};
struct power_measure : defined_type<"power_measure", real_type> {};
struct pressure_measure : defined_type<"pressure_measure", real_type> {};
struct radioactivity_measure : defined_type<"radioactivity_measure", real_type> {};
struct ratio_measure : defined_type<"ratio_measure", real_type> {};
struct resistance_measure : defined_type<"resistance_measure", real_type> {};
struct solid_angle_measure : defined_type<"solid_angle_measure", real_type> {};
struct thermodynamic_temperature_measure
    : defined_type<"thermodynamic_temperature_measure", real_type> {};
struct time_measure : defined_type<"time_measure", real_type> {};
struct velocity_measure : defined_type<"velocity_measure", real_type> {};
struct volume_measure : defined_type<"volume_measure", real_type> {};
struct parameter_value : defined_type<"parameter_value", real_type> {};
struct count_measure : defined_type<"count_measure", number_type> {};
struct numeric_measure : defined_type<"numeric_measure", number_type> {};
struct descriptive_measure : defined_type<"descriptive_measure", string_type> {};
struct measure_value
    : select_type<"measure_value", descriptive_measure, count_measure, numeric_measure,
                  absorbed_dose_measure, acceleration_measure, amount_of_substance_measure,
                  area_measure, capacitance_measure, celsius_temperature_measure,
                  conductance_measure, context_dependent_measure, dose_equivalent_measure,
                  electric_charge_measure, electric_current_measure, electric_potential_measure,
                  energy_measure, force_measure, frequency_measure, illuminance_measure,
                  inductance_measure, length_measure, luminous_flux_measure,
                  luminous_intensity_measure, magnetic_flux_measure, magnetic_flux_density_measure,
                  mass_measure, non_negative_length_measure, plane_angle_measure,
                  positive_length_measure, positive_plane_angle_measure, positive_ratio_measure,
                  power_measure, pressure_measure, radioactivity_measure, ratio_measure,
                  resistance_measure, solid_angle_measure, thermodynamic_temperature_measure,
                  time_measure, velocity_measure, volume_measure, parameter_value> {};

struct si_prefix
    : enumeration_type<"si_prefix",
                       "exa peta tera giga mega kilo hecto deca deci centi milli micro nano "
                       "pico femto atto"> {};
struct si_unit_name
    : enumeration_type<"si_unit_name",
                       "metre gram second ampere kelvin mole candela radian steradian hertz "
                       "newton pascal joule watt coulomb volt farad ohm siemens weber tesla "
                       "henry degree_celsius lumen lux becquerel gray sievert"> {};

struct dimensional_exponents
    : entity<"dimensional_exponents", short_name<"DMNEXP">, attribute<"length_exponent", real_type>,
             attribute<"mass_exponent", real_type>, attribute<"time_exponent", real_type>,
             attribute<"electric_current_exponent", real_type>,
             attribute<"thermodynamic_temperature_exponent", real_type>,
             attribute<"amount_of_substance_exponent", real_type>,
             attribute<"luminous_intensity_exponent", real_type>> {};
struct named_unit
    : entity<"named_unit", short_name<"NMDUNT">, attribute<"dimensions", dimensional_exponents>> {};
struct si_unit
    : entity<"si_unit", short_name<"SUNT">, derives<"dimensions">, subtype_of<named_unit>,
             optional_attribute<"prefix", si_prefix>, attribute<"name", si_unit_name>> {};
struct context_dependent_unit : entity<"context_dependent_unit", short_name<"CNDPUN">,
                                       subtype_of<named_unit>, attribute<"name", label>> {};
struct amount_of_substance_unit
    : entity<"amount_of_substance_unit", short_name<"AOSU">, subtype_of<named_unit>> {};
struct electric_current_unit
    : entity<"electric_current_unit", short_name<"ELCRUN">, subtype_of<named_unit>> {};
struct length_unit : entity<"length_unit", short_name<"LNGUNT">, subtype_of<named_unit>> {};
struct luminous_intensity_unit
    : entity<"luminous_intensity_unit", short_name<"LMINUN">, subtype_of<named_unit>> {};
struct mass_unit : entity<"mass_unit", short_name<"MSSUNT">, subtype_of<named_unit>> {};
struct plane_angle_unit : entity<"plane_angle_unit", short_name<"PLANUN">, subtype_of<named_unit>> {
};
struct ratio_unit : entity<"ratio_unit", short_name<"RTUNT">, subtype_of<named_unit>> {};
struct solid_angle_unit : entity<"solid_angle_unit", short_name<"SLANUN">, subtype_of<named_unit>> {
};
struct thermodynamic_temperature_unit
    : entity<"thermodynamic_temperature_unit", short_name<"THTMUN">, subtype_of<named_unit>> {};
struct time_unit : entity<"time_unit", short_name<"TMUNT">, subtype_of<named_unit>> {};

struct derived_unit_element
    : entity<"derived_unit_element", short_name<"DRUNEL">, attribute<"unit", named_unit>,
             attribute<"exponent", real_type>> {};
struct derived_unit : entity<"derived_unit", short_name<"DRVUNT">,
                             attribute<"elements", set_of<derived_unit_element, 1>>> {};
struct area_unit : entity<"area_unit", short_name<"ARUNT">, subtype_of<derived_unit>> {};
struct volume_unit : entity<"volume_unit", short_name<"VLMUNT">, subtype_of<derived_unit>> {};
struct unit : select_type<"unit", derived_unit, named_unit> {};

struct measure_with_unit
    : entity<"measure_with_unit", short_name<"MSWTUN">, attribute<"value_component", measure_value>,
             attribute<"unit_component", unit>> {};
struct amount_of_substance_measure_with_unit
    : entity<"amount_of_substance_measure_with_unit", short_name<"AOSMWU">,
             subtype_of<measure_with_unit>> {};
struct area_measure_with_unit
    : entity<"area_measure_with_unit", short_name<"AMWU">, subtype_of<measure_with_unit>> {};
struct electric_current_measure_with_unit
    : entity<"electric_current_measure_with_unit", short_name<"ECMWU">,
             subtype_of<measure_with_unit>> {};
struct length_measure_with_unit
    : entity<"length_measure_with_unit", short_name<"LMWU">, subtype_of<measure_with_unit>> {};
struct luminous_intensity_measure_with_unit
    : entity<"luminous_intensity_measure_with_unit", short_name<"LIMWU">,
             subtype_of<measure_with_unit>> {};
struct mass_measure_with_unit
    : entity<"mass_measure_with_unit", short_name<"MMWU">, subtype_of<measure_with_unit>> {};
struct plane_angle_measure_with_unit
    : entity<"plane_angle_measure_with_unit", short_name<"PAMWU">, subtype_of<measure_with_unit>> {
};
struct ratio_measure_with_unit
    : entity<"ratio_measure_with_unit", short_name<"RMWU">, subtype_of<measure_with_unit>> {};
struct solid_angle_measure_with_unit
    : entity<"solid_angle_measure_with_unit", short_name<"SAMWU">, subtype_of<measure_with_unit>> {
};
struct thermodynamic_temperature_measure_with_unit
    : entity<"thermodynamic_temperature_measure_with_unit", short_name<"TTMWU">,
             subtype_of<measure_with_unit>> {};
struct time_measure_with_unit
    : entity<"time_measure_with_unit", short_name<"TMWU">, subtype_of<measure_with_unit>> {};
struct volume_measure_with_unit
    : entity<"volume_measure_with_unit", short_name<"VMWU">, subtype_of<measure_with_unit>> {};
struct uncertainty_measure_with_unit
    : entity<"uncertainty_measure_with_unit", short_name<"UMWU">, subtype_of<measure_with_unit>,
             attribute<"name", label>, optional_attribute<"description", text>> {};
struct conversion_based_unit
    : entity<"conversion_based_unit", short_name<"CNBSUN">, subtype_of<named_unit>,
             may_derive<"dimensions">, attribute<"name", label>,
             attribute<"conversion_factor", measure_with_unit>> {};

struct global_unit_assigned_context
    : entity<"global_unit_assigned_context", short_name<"GUAC">, subtype_of<representation_context>,
             attribute<"units", set_of<unit, 1>>> {};
struct global_uncertainty_assigned_context
    : entity<"global_uncertainty_assigned_context", short_name<"GC">,
             subtype_of<representation_context>,
             attribute<"uncertainty", set_of<uncertainty_measure_with_unit, 1>>> {};
struct value_representation_item
    : entity<"value_representation_item", short_name<"VLRPIT">, subtype_of<representation_item>,
             attribute<"value_component", measure_value>> {};

} // namespace stepmap::mim
