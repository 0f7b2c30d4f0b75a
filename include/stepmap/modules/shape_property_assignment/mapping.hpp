#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/shape_property_assignment/module.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* is_shown_on_aspect =
    "!{property_definition <- shape_definition_representation.definition} "
    "!{(property_definition.name = 'pmi validation property') "
    "(property_definition.name = 'tessellated validation property') "
    "(property_definition.name = 'attribute validation property')}";
inline constexpr const char* to_usage_of_shape =
    "property_definition.definition -> characterized_definition "
    "characterized_definition = characterized_product_definition "
    "characterized_product_definition = product_definition_relationship => "
    "product_definition_usage";
inline constexpr const char* to_represented =
    "property_definition_representation.definition -> represented_definition";
} // namespace detail

template <>
struct mapping<arm::Item_shape> {
    using object = arm::Item_shape;
    static constexpr auto clauses =
        clauses_of(element("product_definition_shape"),
                   map<&object::id>({"property_definition", conventions::to_id}),
                   map<&object::description>("property_definition.description"),
                   map<&object::described_element>(
                       "property_definition.definition -> characterized_definition "
                       "characterized_definition = characterized_product_definition "
                       "characterized_product_definition = product_definition")
                       .often_foreign(),
                   map<&object::described_element>(detail::to_usage_of_shape),
                   fill("property_definition.name = ''"));
};

template <>
struct mapping<arm::Contextual_item_shape> {
    static constexpr auto clauses = clauses_of(
        element({"product_definition_shape {", detail::to_usage_of_shape, "}"}).implied());
};

// Its subtypes, and the aspects without a property, belong to dimensions and tolerances.
template <>
struct mapping<arm::Shape_element> {
    using object = arm::Shape_element;
    static constexpr auto clauses = clauses_of(
        detail::edited_in_place(element({"|shape_aspect| {<- property_definition.definition",
                                         detail::is_shown_on_aspect, "}"})
                                    .implied()
                                    .only_when_used("Shape_element.properties")),
        map<&object::id>({"shape_aspect", conventions::to_id}),
        map<&object::element_name>("shape_aspect.name"),
        map<&object::description>("shape_aspect.description"),
        map<&object::containing_shape>("shape_aspect.of_shape -> product_definition_shape"),
        fill("shape_aspect.product_definitional = .F."));
};

// As printed, it points straight at an aspect. AP242 forbids that, so files put a property between.
template <>
struct mapping<arm::Shape_description_association> {
    using object = arm::Shape_description_association;
    static constexpr auto clauses = clauses_of(
        element("shape_definition_representation"), precedes<arm::Property_representation>(),
        map<&object::represented_characteristic>(
            {detail::to_represented,
             "represented_definition = property_definition => product_definition_shape"})
            .often_foreign(),
        map<&object::represented_characteristic>(
            {detail::to_represented,
             "represented_definition = property_definition !{=> product_definition_shape} "
             "property_definition.definition -> characterized_definition "
             "characterized_definition = shape_aspect"})
            .often_foreign(),
        map<&object::represented_characteristic>(
            {detail::to_represented, "represented_definition = shape_aspect"})
            .read_only()
            .often_foreign(),
        map<&object::representation>(
            "property_definition_representation.used_representation -> representation => "
            "shape_representation"),
        map<&object::role>({"property_definition_representation", conventions::to_name}),
        map<&object::description>(
            {"property_definition_representation", conventions::to_description}),
        fill("property_definition.name = ''"));
};

// Not all that hangs on an aspect is a property of it.
template <>
struct mapping<arm::Assigned_property, modules::shape_property_assignment> {
    using object = arm::Assigned_property;
    static constexpr auto clauses =
        clauses_of(map<&object::described_element>(
                       "property_definition.definition -> characterized_definition "
                       "!{characterized_definition = shape_aspect}")
                       .replaces()
                       .often_foreign(),
                   map<&object::described_element>(
                       {"property_definition", detail::is_shown_on_aspect,
                        "!{(property_definition.name = 'geometric validation property') "
                        "(property_definition.name = 'geometric_validation_property')} "
                        "property_definition.definition -> characterized_definition "
                        "characterized_definition = shape_aspect"})
                       .read_only()
                       .often_foreign());
};

} // namespace stepmap
