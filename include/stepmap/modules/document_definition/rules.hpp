#pragma once

#include <stepmap/modules/detail/categories.hpp>
#include <stepmap/modules/document_definition/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::document_definition> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Document_location_identification>())
            if (const arm::any_ref item = model.read(object).item;
                item && !model.as<arm::Document_definition>(item))
                rules.broken(object, "Document_location_identification.WR1",
                             "its item is no Document_definition");
        for (const auto view : model.refs<arm::Product_view_definition>())
            if (!model.as<arm::Document_definition>(view) &&
                model.as<arm::Document_version>(model.read(view).defined_version))
                rules.broken(view, "document_definition_constraint.WR1",
                             "a view of a Document_version must be a Document_definition");
    }

    /// The mapping cites this rule, but the standard does not define it; so it only warns.
    static void check_mim(const mim::view& file, rule_report& rules) {
        category_counts documents("document");
        using definition = mim::product_definition;
        for (const mim::instance& view : file.all<definition>()) {
            const auto context = view.get<definition, "frame_of_reference">()
                                     .target()
                                     .get<mim::application_context_element, "name">()
                                     .text();
            if ((context == "digital document definition" ||
                 context == "physical document definition") &&
                documents.of(product_of_view(view)) == 0)
                rules.broken(
                    view, "restrict_document_definition_category",
                    "its context is that of a document, but its product is not in the category "
                    "'document'",
                    severity::warning);
        }
    }
};

} // namespace stepmap::detail
