#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/configuration_effectivity/module.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::configuration_effectivity> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        uniqueness seen;
        for (const auto object : model.refs<arm::Item_usage_effectivity>())
            if (const arm::Item_usage_effectivity link = model.read(object);
                model.contains(link.effectivity_domain) &&
                seen.is_repeat(link.item_usage_relationship.key(),
                               link.resolved_configuration.key(),
                               model.read(link.effectivity_domain).id))
                rules.broken(object, "configuration_effectivity.UR1",
                             "another has the same usage, configuration and id of its domain");
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        for (const mim::instance& range : file.all<mim::product_definition_effectivity>())
            if (!range.used_in<mim::effectivity_assignment, "assigned_effectivity">().empty())
                rules.broken(range, "product_definition_effectivity.WR1",
                             "an effectivity_assignment refers to it");
        for (const mim::instance& range : file.all<mim::configuration_effectivity>())
            if (const mim::instance usage =
                    range.get<mim::product_definition_effectivity, "usage">().target();
                usage.is<mim::product_definition_relationship>() &&
                !usage.is<mim::product_definition_usage>())
                rules.broken(range, "configuration_effectivity.WR1",
                             "its usage is no product_definition_usage");
    }
};

} // namespace stepmap::detail
