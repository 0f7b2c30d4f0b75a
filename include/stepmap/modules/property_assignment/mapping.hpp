#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>

namespace stepmap {

namespace detail {
// A shape is a property_definition in the MIM, and so is the tie from a file to its shape.
inline constexpr const char* property_but_no_shape =
    "property_definition !{=> product_definition_shape} "
    "!{property_definition.name = 'external definition'}";
} // namespace detail

template <>
struct mapping<arm::Assigned_property> {
    using object = arm::Assigned_property;
    static constexpr auto clauses =
        clauses_of(element(detail::property_but_no_shape),
                   map<&object::id>({"property_definition", conventions::to_id}),
                   map<&object::name>("property_definition.name"),
                   map<&object::description>("property_definition.description"),
                   map<&object::described_element>(
                       "property_definition.definition -> characterized_definition")
                       .often_foreign());
};

template <>
struct mapping<arm::Applied_independent_property> {
    using object = arm::Applied_independent_property;
    static constexpr auto clauses = clauses_of(
        element("/SUPERTYPE(Assigned_property)/ property_definition "
                "{derived_property_select <- general_property_association.derived_definition}")
            .implied(),
        map<&object::base_independent_property>(
            "property_definition = derived_property_select "
            "derived_property_select <- general_property_association.derived_definition "
            "general_property_association.base_definition -> general_property"),
        fill("property_definition.name")
            .with_derived("name")
            .reported("its name in the file is not that of its general_property, which is the one "
                      "shown"),
        fill("general_property_association.name = ''"));
};

template <>
struct mapping<arm::Property_definition_representation> {
    using object = arm::Property_definition_representation;
    static constexpr auto clauses = clauses_of(
        element("/SUBTYPE(Property_representation)/"),
        map<&object::description>(
            {"property_definition_representation", conventions::to_description}),
        map<&object::definition>(
            "property_definition_representation.definition -> represented_definition")
            .often_foreign(),
        map<&object::rep>(
            "property_definition_representation.used_representation -> representation")
            .often_foreign(),
        map<&object::role>({"property_definition_representation", conventions::to_name}));
};

template <>
struct mapping<arm::Property_representation> {
    using object = arm::Property_representation;
    static constexpr auto clauses =
        clauses_of(element("property_definition_representation"),
                   map<&object::property>(
                       "property_definition_representation.definition -> represented_definition "
                       "represented_definition = property_definition")
                       .often_foreign());
};

} // namespace stepmap
