#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/document_properties/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* among_document_parameters =
    "{representation_item <- representation.items[i] "
    "representation.context_of_items -> representation_context "
    "representation_context.context_type = 'document parameters'}";
} // namespace detail

template <>
struct mapping<arm::Assigned_document_property> {
    static constexpr auto clauses = clauses_of(
        element("property_definition !{=> product_definition_shape} {property_definition.name "
                "= 'document property'} {property_definition.definition -> "
                "characterized_definition (characterized_definition = document_file) "
                "(/MAPPING_OF(Document_definition)/)} !{<- "
                "general_property_association.derived_definition}")
            .implied());
};

template <>
struct mapping<arm::Document_property_representation> {
    static constexpr auto clauses = clauses_of(
        element("|representation| {representation.context_of_items -> representation_context "
                "representation_context.context_type = 'document parameters'} {<- "
                "property_definition_representation.used_representation "
                "property_definition_representation.definition -> "
                "/MAPPING_OF(Assigned_document_property)/}")
            .implied()
            .when_used_or_alone(),
        precedes<arm::Property_value_representation>());
};

template <>
struct mapping<arm::Descriptive_document_property> {
    static constexpr auto clauses =
        clauses_of(element({"descriptive_representation_item", detail::among_document_parameters})
                       .implied()
                       .only_when_used("representation_item.WR1"));
};

template <>
struct mapping<arm::Numerical_document_property> {
    static constexpr auto clauses =
        clauses_of(element({"measure_representation_item", detail::among_document_parameters})
                       .implied()
                       .only_when_used("Measure_item.WR1"));
};

} // namespace stepmap
