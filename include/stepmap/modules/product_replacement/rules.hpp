#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/link_rules.hpp>
#include <stepmap/modules/product_replacement/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::product_replacement> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        using alternate = arm::Alternate_product_relationship;
        using swap = arm::Assembly_relationship_substitution;
        ends_are_unique<&alternate::alternate_product, &alternate::base_product>(
            model, "Alternate_product_relationship.UR1", rules);
        ends_differ<&alternate::alternate_product, &alternate::base_product>(
            model, "Alternate_product_relationship.WR1", rules);
        ends_are_unique<&swap::base_relationship, &swap::substitute_relationship>(
            model, "Assembly_relationship_substitution.UR1", rules);
        ends_differ<&swap::base_relationship, &swap::substitute_relationship>(
            model, "Assembly_relationship_substitution.WR2", rules);
        for (const auto object : model.refs<swap>())
            if (const swap link = model.read(object);
                model.contains(link.base_relationship) &&
                model.contains(link.substitute_relationship) &&
                model.read(link.base_relationship).relating_view !=
                    model.read(link.substitute_relationship).relating_view)
                rules.broken(object, "Assembly_relationship_substitution.WR1",
                             "its two usages are in different assemblies");
    }
};

} // namespace stepmap::detail
