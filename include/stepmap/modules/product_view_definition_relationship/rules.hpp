#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/detail/cycles.hpp>
#include <stepmap/modules/product_view_definition_relationship/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::product_view_definition_relationship> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        buffer<edge> edges;
        for (const auto object : model.refs<arm::View_definition_usage>()) {
            const arm::View_definition_usage usage = model.read(object);
            if (model.contains(usage.relating_view) && model.contains(usage.related_view))
                edges.push_back(
                    {usage.relating_view.key(), usage.related_view.key(), object.key()});
        }
        for (const object_key closing : closing_edges(edges))
            rules.broken(arm::any_ref(closing), "product_definition_usage.WR1",
                         "it closes a cycle: a view is used within itself");
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        using link = mim::product_definition_relationship;
        uniqueness usages;
        for (const mim::instance& usage : file.all<mim::product_definition_usage>()) {
            const mim::instance relating =
                usage.get<link, "relating_product_definition">().target();
            const mim::instance related = usage.get<link, "related_product_definition">().target();
            const std::optional<std::string> id = usage.get<link, "id">().text();
            if (relating && related && id && usages.is_repeat(relating.id(), related.id(), *id))
                rules.broken(usage, "product_definition_usage.UR1",
                             "another usage between the same views has this id");
        }
    }
};

} // namespace stepmap::detail
