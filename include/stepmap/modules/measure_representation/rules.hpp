#pragma once

#include <stepmap/modules/measure_representation/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::measure_representation> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        if (model.refs<arm::Numerical_item_with_global_unit>().empty())
            return;
        for (const auto object : model.refs<arm::Representation>()) {
            const arm::Representation values = model.read(object);
            const auto context =
                model.as<arm::Numerical_representation_context>(values.context_of_items);
            for (const auto item : values.items)
                if (model.as<arm::Numerical_item_with_global_unit>(item) &&
                    (!context || model.read(context).units.empty()))
                    rules.broken(item, "Numerical_item_with_global_unit.WR1",
                                 "it stands in a representation whose context has no units");
        }
    }
};

} // namespace stepmap::detail
