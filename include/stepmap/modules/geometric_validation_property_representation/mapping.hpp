#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/geometric_validation_property_representation/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_validation_property =
    "representation <- property_definition_representation.used_representation "
    "property_definition_representation.definition -> represented_definition "
    "represented_definition = property_definition";
inline constexpr const char* is_validation_property =
    "{(property_definition.name = 'geometric validation property') "
    "(property_definition.name = 'geometric_validation_property')}";
} // namespace detail

// As printed, it finds only the properties of single solids. Sampling points are left unread.
template <>
struct mapping<arm::Geometric_validation_property> {
    using object = arm::Geometric_validation_property;
    static constexpr auto clauses = clauses_of(
        element({"|representation| {representation.items[i] -> representation_item (=> "
                 "measure_representation_item) (=> value_representation_item) (=> "
                 "cartesian_point representation_item.name = 'centre point')} {",
                 detail::to_validation_property, detail::is_validation_property,
                 "property_definition.definition -> characterized_definition "
                 "(characterized_definition = product_definition_shape) "
                 "(characterized_definition = shape_aspect)}"})
            .implied(),
        map<&object::name>("representation.name"),
        map<&object::context_of_items>("representation.context_of_items -> representation_context"),
        map<&object::property_value>("representation.items[i] -> representation_item")
            .one_object_per_item(),
        map<&object::described_element>(
            {detail::to_validation_property, detail::is_validation_property,
             "property_definition.definition -> characterized_definition"})
            .often_foreign(),
        fill("property_definition.description = ''"), unshared("property_definition"));
};

} // namespace stepmap
