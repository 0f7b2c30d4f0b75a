#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/product_view_definition/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_context_name =
    "product_definition.frame_of_reference -> product_definition_context <= "
    "application_context_element";
} // namespace detail

// The name of the instance tells the type of the views that use it, so each kind has its own.
template <>
struct mapping<arm::View_definition_context> {
    using object = arm::View_definition_context;
    static constexpr auto clauses =
        clauses_of(element("product_definition_context")
                       .only_when_used("View_definition_context.WR1")
                       .written_per_use(),
                   map<&object::application_domain>(
                       "product_definition_context <= application_context_element "
                       "application_context_element.frame_of_reference -> application_context "
                       "application_context.application"),
                   map<&object::life_cycle_stage>("product_definition_context.life_cycle_stage"),
                   map<&object::description>(
                       {"product_definition_context <= application_context_element "
                        "application_context_element.frame_of_reference -> application_context",
                        conventions::to_description}),
                   conventions::unnamed_context);
};

// The context is named, because real files leave it blank for the views of parts.
template <>
struct mapping<arm::Product_view_definition> {
    using object = arm::Product_view_definition;
    static constexpr auto clauses = clauses_of(
        element({"product_definition {", detail::to_context_name,
                 "application_context_element.name = 'product view definition'}"}),
        element("product_definition").read_only(),
        map<&object::id>("product_definition.id").empty_is_unset(),
        map<&object::name>("product_definition.description"),
        map<&object::additional_characterization>({"product_definition", conventions::to_name}),
        map<&object::initial_context>(
            "product_definition.frame_of_reference -> product_definition_context"),
        map<&object::additional_contexts>(
            "product_definition <- product_definition_context_association.definition "
            "product_definition_context_association "
            "{product_definition_context_association.role -> product_definition_context_role "
            "product_definition_context_role.name = 'additional context'} "
            "product_definition_context_association.frame_of_reference -> "
            "product_definition_context"),
        map<&object::defined_version>(
            "product_definition.formation -> product_definition_formation"));
};

} // namespace stepmap
