#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/product_concept_identification/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* is_blank_market =
    "[application_context_element.name = ''] "
    "[product_concept_context.market_segment_type = '']}";
} // namespace detail

template <>
struct mapping<arm::Market> {
    using object = arm::Market;
    static constexpr auto clauses =
        clauses_of(element({"product_concept_context !{", detail::is_blank_market}),
                   map<&object::name>("product_concept_context <= application_context_element "
                                      "application_context_element.name"),
                   map<&object::market_segment_type>("product_concept_context.market_segment_type")
                       .empty_is_unset(),
                   conventions::in_application_context, conventions::default_application);
};

// The MIM wants a market, so a concept without one gets a blank context.
template <>
struct mapping<arm::Product_concept> {
    using object = arm::Product_concept;
    static constexpr auto clauses = clauses_of(
        element("product_concept"), map<&object::id>("product_concept.id"),
        map<&object::name>("product_concept.name"),
        map<&object::description>("product_concept.description"),
        map<&object::target_market>(
            {"product_concept !{product_concept.market_context -> product_concept_context",
             detail::is_blank_market, "product_concept.market_context -> product_concept_context"}),
        fill("product_concept.market_context -> product_concept_context"),
        fill("product_concept_context.market_segment_type = ''"), conventions::unnamed_context,
        conventions::in_application_context, conventions::default_application);
};

} // namespace stepmap
