#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/link_rules.hpp>
#include <stepmap/modules/product_version_relationship/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::product_version_relationship> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        using link = arm::Product_version_relationship;
        ends_differ<&link::relating_version, &link::related_version>(
            model, "Product_version_relationship.WR1", rules);
        const auto is_sequence = [](const link& next) { return next.relation_type == "sequence"; };
        warn_of_cycles<&link::relating_version, &link::related_version>(
            model, "Product_version_relationship.SEQUENCE", rules, is_sequence);
        uniqueness ends;
        for (const auto object : model.refs<link>()) {
            const link next = model.read(object);
            if (is_sequence(next) && (ends.is_repeat(0, next.relating_version.key()) ||
                                      ends.is_repeat(1, next.related_version.key())))
                rules.broken(object, "Product_version_relationship.SEQUENCE",
                             "a version has two successors or predecessors", severity::warning);
            if (!model.as<arm::Supplied_part_relationship>(object))
                continue;
            if (next.relation_type != "supplied item" && next.relation_type != "supplied document")
                rules.broken(object, "Supplied_part_relationship.WR1",
                             "its type is neither 'supplied item' nor 'supplied document'");
            if (!model.as<arm::Document_version>(next.relating_version) !=
                !model.as<arm::Document_version>(next.related_version))
                rules.broken(object, "Supplied_part_relationship.IP1",
                             "only one of its ends is a document", severity::warning);
        }
    }
};

} // namespace stepmap::detail
