#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/geometric_validation_property_representation/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::geometric_validation_property_representation> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Geometric_validation_property>()) {
            const arm::any_ref value = held(model.read(object).property_value);
            const auto context = arm::try_read<arm::Numerical_representation_context>(
                model, model.read(object).context_of_items);
            if (model.as<arm::Numerical_item_with_global_unit>(value) &&
                (!context || context->units.empty()))
                rules.broken(object, "Geometric_validation_property.WR1",
                             "its number has no unit, and its context has none");
            if (const auto point = arm::try_read<arm::Cartesian_point>(model, value);
                point && !same_but_for_case(trimmed(point->name), "centre point"))
                rules.broken(object, "Geometric_validation_property.IP1",
                             "its point is not named 'centre point'");
        }
    }
};

} // namespace stepmap::detail
