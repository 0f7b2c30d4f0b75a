#pragma once

#include <stepmap/modules/document_definition.hpp>
#include <stepmap/modules/product_view_definition_properties.hpp>
#include <stepmap/protocols/detail/ap203_spellings.hpp>
#include <stepmap/protocols/detail/cad_practice/module.hpp>

// What CAD systems write where the modules ask for more. Each inference is reported.
namespace stepmap {

namespace detail {
inline constexpr const char* product_of_no_other_kind =
    "product !{product <- product_related_product_category.products[i] "
    "(product_category.name = 'document') (product_category.name = 'envelope') "
    "(product_category.name = 'message') (product_category.name = 'functionality') "
    "(product_category.name = 'conceptual product') (product_category.name = 'requirement') "
    "(product_category.name = 'alternative solution') "
    "(product_category.name = 'physically realized product')}";
} // namespace detail

template <>
struct mapping<arm::Part, protocols::detail::cad_practice> {
    static constexpr auto clauses = clauses_of(
        element({detail::product_of_no_other_kind, "{", conventions::to_category,
                 "(product_category.name = 'detail') (product_category.name = 'assembly') "
                 "(product_category.name = 'inseparable_assembly') "
                 "(product_category.name = 'customer_furnished_equipment') "
                 "(*{product_category <- product_category_relationship.sub_category "
                 "product_category_relationship.category -> product_category} "
                 "product_category.name = 'part')}"})
            .tolerated("taken as a part, because its category is a kind of part", severity::note),
        element({detail::product_of_no_other_kind,
                 "{product <- product_definition_formation.of_product "
                 "product_definition_formation <- product_definition.formation "
                 "product_definition.frame_of_reference -> product_definition_context "
                 "(application_context_element.name = 'part definition') "
                 "(application_context_element.name = '') (application_context_element.name = ' ') "
                 "(product_definition_context => design_context)}"})
            .tolerated("taken as a part, because it has the view of one", severity::note));
};

template <>
struct mapping<arm::Part_view_definition, protocols::detail::cad_practice> {
    static constexpr auto clauses = clauses_of(
        element(
            {"product_definition {product_definition.formation -> /MAPPING_OF(Part_version)/} !{",
             detail::to_context_name,
             "(application_context_element.name = 'product view definition') "
             "(application_context_element.name = 'part occurrence') "
             "(application_context_element.name = 'physical occurrence') "
             "(application_context_element.name = 'functional definition') "
             "(application_context_element.name = 'conceptual definition') "
             "(application_context_element.name = 'alternative definition') "
             "(application_context_element.name = 'design constraint definition') "
             "(application_context_element.name = 'digital document definition') "
             "(application_context_element.name = 'physical document definition')}"})
            .tolerated(
                "taken as the view of a part, though its context is not named 'part definition'",
                severity::note));
};

// A user-defined attribute on a whole shape is one of the part or usage that has the shape.
template <>
struct mapping<arm::Assigned_property, protocols::detail::cad_practice> {
    using object = arm::Assigned_property;
    static constexpr auto clauses = clauses_of(
        map<&object::described_element>(
            "property_definition {<- general_property_association.derived_definition} "
            "property_definition.definition -> characterized_definition "
            "characterized_definition = product_definition_shape "
            "product_definition_shape.definition -> characterized_definition")
            .often_foreign()
            .tolerated("it hangs on a shape, and is shown on what has that shape", severity::note));
};

// Open CASCADE takes this optional description for a mandatory one, and rejects `$`.
template <>
struct mapping<arm::Document_definition, protocols::detail::cad_practice> {
    using object = arm::Document_definition;
    static constexpr auto clauses =
        clauses_of(map<&object::description>("product_definition.description").empty_is_unset());
};

} // namespace stepmap
