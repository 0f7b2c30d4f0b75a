#pragma once

#include <stepmap/mapping/hook.hpp>
#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/part_definition_relationship/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* between_part_views =
    "{product_definition_relationship.relating_product_definition -> "
    "product_definition /MAPPING_OF(Part_view_definition)/} "
    "{product_definition_relationship.related_product_definition -> "
    "product_definition /MAPPING_OF(Part_view_definition)/}";
inline constexpr hook one_hook{.number = [](const arm::objects&, arm::any_ref) { return 1.0; }};
} // namespace detail

// AP203 has an entity of its own, whose ends are the other way round.
template <>
struct mapping<arm::Make_from_relationship> {
    using object = arm::Make_from_relationship;
    static constexpr auto clauses = clauses_of(
        element({"make_from_usage_option <= product_definition_usage", detail::between_part_views}),
        element({"design_make_from_relationship <= product_definition_relationship",
                 detail::between_part_views})
            .spelling(),
        map<&object::relating_view>(
            "make_from_usage_option.relating_product_definition -> product_definition"),
        map<&object::related_view>(
            "make_from_usage_option.related_product_definition -> product_definition"),
        map<&object::relating_view>("design_make_from_relationship.related_product_definition -> "
                                    "product_definition")
            .spelling(),
        map<&object::related_view>("design_make_from_relationship.relating_product_definition -> "
                                   "product_definition")
            .spelling(),
        map<&object::quantity>("make_from_usage_option.quantity -> measure_with_unit"),
        map<&object::priority>("make_from_usage_option.ranking"), unshared("measure_with_unit"),
        unshared("context_dependent_unit"), fill("make_from_usage_option.ranking = 1"),
        fill("make_from_usage_option.ranking_rationale = ''"),
        fill("make_from_usage_option.quantity -> measure_with_unit"),
        fill("measure_with_unit.value_component -> measure_value measure_value = "
             "count_measure")
            .hooked(detail::one_hook),
        fill("measure_with_unit.unit_component -> unit unit = context_dependent_unit "
             "context_dependent_unit.name = 'each'"),
        fill("named_unit.dimensions -> dimensional_exponents "
             "dimensional_exponents.length_exponent = 0. "
             "dimensional_exponents.mass_exponent = 0. dimensional_exponents.time_exponent "
             "= 0. dimensional_exponents.electric_current_exponent = 0. "
             "dimensional_exponents.thermodynamic_temperature_exponent = 0. "
             "dimensional_exponents.amount_of_substance_exponent = 0. "
             "dimensional_exponents.luminous_intensity_exponent = 0."));
};

} // namespace stepmap
