#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/document_properties/module.hpp>

#include <string>

namespace stepmap::detail {

template <>
struct rules_of<modules::document_properties> {
    // All warn: later editions drop most of them, and the protocols differ on the names.
    static void check_arm(const arm::objects& model, rule_report& rules) {
        uniqueness seen;
        for (const auto object : model.refs<arm::Assigned_document_property>())
            if (seen.is_repeat(model.read(object).described_element.key(), 0))
                rules.broken(object, "Assigned_document_property.UR1", "its element has another",
                             severity::warning);
        for (const auto object : model.refs<arm::Document_property_representation>()) {
            const arm::Document_property_representation group = model.read(object);
            const auto warn = [&](const std::string& label, const char* message) {
                rules.broken(object, "Document_property_representation." + label, message,
                             severity::warning);
            };
            if (const auto context =
                    arm::try_read<arm::Representation_context>(model, group.context_of_items);
                context && context->kind != "document parameters")
                warn("WR2", "its context is not of the kind 'document parameters'");
            bool names_system = false;
            for (const auto member : group.items)
                if (const auto item = arm::try_read<arm::Representation_item>(model, member)) {
                    names_system = names_system || item->name == "creating system";
                    if (seen.is_repeat(object.key(), 1, item->name))
                        warn("WR4", "two of its items have one name");
                }
            if (group.name == "document creation" && !names_system)
                warn("WR3", "it does not name the 'creating system'");
        }
    }
};

} // namespace stepmap::detail
