#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/measure_representation/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_numeric_item =
    "representation.items[i] -> representation_item => measure_representation_item";
} // namespace detail

template <>
struct mapping<arm::Measure_item> {
    static constexpr auto clauses = clauses_of(
        element("/SUBTYPE(Numerical_item_with_unit)/ /SUBTYPE(Numerical_item_with_global_unit)/"));
};

template <>
struct mapping<arm::Numerical_item_with_unit> {
    static constexpr auto clauses =
        clauses_of(element("measure_representation_item <= representation_item")
                       .only_when_used("Measure_item.WR1"));
};

template <>
struct mapping<arm::Numerical_item_with_global_unit> {
    using object = arm::Numerical_item_with_global_unit;
    static constexpr auto clauses = clauses_of(
        element("value_representation_item {representation_item <- representation.items[i] "
                "representation.context_of_items -> representation_context "
                "representation_context => global_unit_assigned_context}")
            .implied()
            .only_when_used("Measure_item.WR1"),
        map<&object::value_component>(
            "value_representation_item.value_component -> measure_value"));
};

template <>
struct mapping<arm::Numerical_representation_context> {
    using object = arm::Numerical_representation_context;
    static constexpr auto clauses = clauses_of(
        element({"representation_context {(=> global_unit_assigned_context) "
                 "(=> global_uncertainty_assigned_context) "
                 "(<- representation.context_of_items |representation|",
                 detail::to_numeric_item, ")}"})
            .implied()
            .only_when_used("Representation_context.representations_in_context"),
        map<&object::units>("representation_context => global_unit_assigned_context "
                            "global_unit_assigned_context.units[i] -> unit"),
        map<&object::accuracies>("representation_context => global_uncertainty_assigned_context "
                                 "global_uncertainty_assigned_context.uncertainty[i] -> "
                                 "uncertainty_measure_with_unit"));
};

template <>
struct mapping<arm::Property_value_representation> {
    static constexpr auto clauses = clauses_of(
        element({"|representation| {(representation.context_of_items -> representation_context "
                 "(=> global_unit_assigned_context) (=> global_uncertainty_assigned_context)) (",
                 detail::to_numeric_item, ")}"})
            .implied()
            .when_used_or_alone());
};

} // namespace stepmap
