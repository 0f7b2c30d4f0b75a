#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/part_definition_relationship/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::part_definition_relationship> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Make_from_relationship>()) {
            const auto amount = arm::try_read<arm::Value_with_unit>(
                model, model.read(object).quantity.value_or(arm::ref<arm::Value_with_unit>()));
            if (const double* number =
                    amount ? boost::variant2::get_if<double>(&amount->value_component.value)
                           : nullptr;
                number != nullptr && *number <= 0)
                rules.broken(object, "Make_from_relationship.WR2",
                             "its quantity is not greater than zero");
        }
    }
};

} // namespace stepmap::detail
