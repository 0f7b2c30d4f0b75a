#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/detail/cycles.hpp>
#include <stepmap/modules/product_categorization/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::product_categorization> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        buffer<edge> edges;
        for (const auto object : model.refs<arm::Product_category_hierarchy>()) {
            const arm::Product_category_hierarchy link = model.read(object);
            if (model.contains(link.super_category) && model.contains(link.sub_category))
                edges.push_back({link.super_category.key(), link.sub_category.key(), object.key()});
        }
        for (const object_key closing : closing_edges(edges))
            rules.broken(arm::any_ref(closing), "product_category_relationship.WR1",
                         "it closes a cycle of categories");
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        one_id<mim::product_category>(file, "product_category.WR1", rules);
    }
};

} // namespace stepmap::detail
