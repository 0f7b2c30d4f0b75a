#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/time_interval/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::time_interval> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Time_interval_with_bounds>()) {
            const arm::Time_interval_with_bounds span = model.read(object);
            if (span.secondary_bound && span.duration_from_primary_bound)
                rules.broken(object, "Time_interval_with_bounds.WR1",
                             "it has both a second bound and a duration");
            if (!span.primary_bound && !span.secondary_bound)
                rules.broken(object, "Time_interval_with_bounds.WR2", "it has no bound");
        }
    }
};

} // namespace stepmap::detail
