#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/link_rules.hpp>
#include <stepmap/modules/document_structure/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::document_structure> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        using forms = arm::Document_definition_relationship;
        using files = arm::File_relationship;
        ends_differ<&forms::relating_document_definition, &forms::related_document_definition>(
            model, "Document_definition_relationship.WR1", rules);
        ends_differ<&files::relating_document_file, &files::related_document_file>(
            model, "File_relationship.WR1", rules);
        for (const auto object : model.refs<arm::View_definition_relationship>())
            if (const auto link = model.read(object);
                model.type_name(object) == arm::View_definition_relationship::entity_name &&
                !model.origin(object) && model.as<arm::Document_definition>(link.relating_view) &&
                model.as<arm::Document_definition>(link.related_view))
                rules.broken(
                    object, "View_definition_relationship.DOCUMENTS",
                    "between two document definitions, use a Document_definition_relationship");
    }
};

} // namespace stepmap::detail
