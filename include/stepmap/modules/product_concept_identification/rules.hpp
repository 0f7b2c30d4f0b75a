#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/product_concept_identification/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::product_concept_identification> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        uniqueness ids;
        for (const auto object : model.refs<arm::Product_concept>())
            if (ids.is_repeat(0, 0, model.read(object).id))
                rules.broken(object, "Product_concept.UR1", "another concept has its id");
        for (const auto object : model.refs<arm::Market>())
            if (const arm::Market market = model.read(object);
                market.name.empty() && market.market_segment_type.value_or("").empty())
                rules.broken(object, "Market.BLANK",
                             "without a name or a segment, a file cannot tell it from none");
    }
};

} // namespace stepmap::detail
