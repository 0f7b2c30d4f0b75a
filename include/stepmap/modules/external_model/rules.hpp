#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/external_model/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::external_model> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::External_geometric_model>())
            if (const auto space =
                    model.as<arm::Geometric_coordinate_space>(model.read(object).context_of_items);
                space && model.read(space).dimension_count != 3)
                rules.broken(object, "External_geometric_model.WR1",
                             "its space has not three dimensions", severity::warning);
    }
};

} // namespace stepmap::detail
