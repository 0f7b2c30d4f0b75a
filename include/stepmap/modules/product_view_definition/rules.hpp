#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/product_view_definition/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::product_view_definition> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Product_view_definition>()) {
            const arm::Product_view_definition view = model.read(object);
            for (const auto context : view.additional_contexts)
                if (context == view.initial_context)
                    rules.broken(object, "Product_view_definition.WR1",
                                 "its initial context is also an additional one");
            // Only a warning, since files give an empty id, and that is read as none.
            if (!view.id && model.type_name(object) == arm::Product_view_definition::entity_name)
                rules.broken(object, "Product_view_definition.WR2", "it has no id",
                             severity::warning);
        }
        for (const auto object : model.refs<arm::View_definition_context>())
            if (const auto context = model.read(object);
                trimmed(context.application_domain).empty() &&
                trimmed(context.life_cycle_stage).empty())
                rules.broken(object, "View_definition_context.IP1",
                             "it has neither a domain nor a stage", severity::warning);
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        one_name<mim::product_definition>(file, "product_definition.WR1", rules);
        one_description<mim::application_context>(file, "application_context.WR1", rules);
        one_id<mim::application_context>(file, "application_context.WR2", rules);
    }
};

} // namespace stepmap::detail
