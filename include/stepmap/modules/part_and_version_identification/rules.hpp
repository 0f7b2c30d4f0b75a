#pragma once

#include <stepmap/modules/detail/categories.hpp>
#include <stepmap/modules/part_and_version_identification/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::part_and_version_identification> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto version : model.refs<arm::Product_version>())
            if (!model.as<arm::Part_version>(version) &&
                model.as<arm::Part>(model.read(version).of_product))
                rules.broken(version, "part_version_constraint.WR1",
                             "a version of a Part must be a Part_version");
    }

    /// A warning, because later editions drop the rule.
    static void check_mim(const mim::view& file, rule_report& rules) {
        for (const mim::instance& product : file.all<mim::product>()) {
            int kinds = 0;
            for (const char* kind : {"part", "raw material", "tool"})
                kinds += is_in_category(product, kind) ? 1 : 0;
            if (kinds > 1)
                rules.broken(product, "Part.WR1",
                             "it is in more than one of 'part', 'raw material' and 'tool'",
                             severity::warning);
        }
    }
};

} // namespace stepmap::detail
