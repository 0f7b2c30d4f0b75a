#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/process_property_assignment/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Activity_property> {
    using object = arm::Activity_property;
    static constexpr auto clauses =
        clauses_of(element("action_property"), map<&object::name>("action_property.name"),
                   map<&object::description>("action_property.description"),
                   map<&object::described_element>(
                       "action_property.definition -> characterized_action_definition")
                       .often_foreign());
};

template <>
struct mapping<arm::Applied_independent_activity_property> {
    using object = arm::Applied_independent_activity_property;
    static constexpr auto clauses = clauses_of(
        element("/SUPERTYPE(Activity_property)/ action_property {derived_property_select <- "
                "general_property_association.derived_definition}")
            .implied(),
        map<&object::base_element_property>(
            "action_property = derived_property_select derived_property_select <- "
            "general_property_association.derived_definition "
            "general_property_association.base_definition -> general_property"),
        fill("action_property.name")
            .with_derived("name")
            .reported(
                "its name in the file is not that of its general_property, which is the one shown"),
        fill("general_property_association.name = ''"));
};

template <>
struct mapping<arm::Activity_property_representation> {
    using object = arm::Activity_property_representation;
    static constexpr auto clauses = clauses_of(
        element("action_property_representation"),
        map<&object::description>("action_property_representation.description").empty_is_unset(),
        map<&object::property>("action_property_representation.property -> action_property"),
        map<&object::rep>("action_property_representation.representation -> representation"),
        map<&object::role>("action_property_representation.name"));
};

} // namespace stepmap
