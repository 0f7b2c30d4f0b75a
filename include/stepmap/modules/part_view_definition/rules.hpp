#pragma once

#include <stepmap/modules/part_view_definition/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::part_view_definition> {
    /// A warning, because AP214 and AP242 hang other views, such as occurrences, on part versions.
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto view : model.refs<arm::Product_view_definition>())
            if (!model.as<arm::Part_view_definition>(view) &&
                model.as<arm::Part_version>(model.read(view).defined_version))
                rules.broken(view, "part_view_definition_constraint.WR1",
                             "a view of a Part_version should be a Part_view_definition",
                             severity::warning);
    }
};

} // namespace stepmap::detail
