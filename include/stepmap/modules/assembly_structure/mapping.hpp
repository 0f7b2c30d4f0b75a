#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/assembly_structure/module.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_shape_of_usage =
    "assembly_component_usage <- property_definition.definition property_definition => product_definition_shape";
inline constexpr const char* is_placed =
    "the component is placed there, and only the schema plm can edit placements";
} // namespace detail

// A quantity makes the instance a complex one.
template <>
struct mapping<arm::Assembly_component_relationship> {
    using object = arm::Assembly_component_relationship;
    static constexpr auto clauses = clauses_of(
        element("assembly_component_usage"),
        map<&object::quantity>("assembly_component_usage => quantified_assembly_component_usage "
                               "quantified_assembly_component_usage.quantity -> measure_with_unit"),
        map<&object::location_indicator>("assembly_component_usage.reference_designator"),
        detail::pinned<&object::relating_view>(detail::to_shape_of_usage, detail::is_placed),
        detail::pinned<&object::related_view>(detail::to_shape_of_usage, detail::is_placed));
};

template <>
struct mapping<arm::Next_assembly_usage> {
    static constexpr auto clauses = clauses_of(
        element("next_assembly_usage_occurrence <= assembly_component_usage"),
        element("assembly_component_usage !{=> promissory_usage_occurrence} "
                "!{=> specified_higher_usage_occurrence}")
            .tolerated("it does not say at what level the component is; the next one is assumed"));
};

template <>
struct mapping<arm::Promissory_usage> {
    static constexpr auto clauses =
        clauses_of(element("promissory_usage_occurrence <= assembly_component_usage"));
};

template <>
struct mapping<arm::Component_upper_level_identification> {
    using object = arm::Component_upper_level_identification;
    static constexpr auto clauses = clauses_of(
        element("specified_higher_usage_occurrence"),
        map<&object::upper_assembly_relationship>(
            "specified_higher_usage_occurrence.upper_usage -> assembly_component_usage"),
        map<&object::sub_assembly_relationship>(
            "specified_higher_usage_occurrence.next_usage -> next_assembly_usage_occurrence"));
};

template <>
struct mapping<arm::View_definition_usage, modules::assembly_structure> {
    static constexpr auto clauses =
        clauses_of(element("assembly_component_usage")
                       .read_only()
                       .preferred()
                       .reported("it is of no kind of assembly usage, and so adds no component"));
};

} // namespace stepmap
