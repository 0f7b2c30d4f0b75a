#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/event/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::event> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Duration>())
            if (const auto unit = arm::try_read<arm::Unit>(model, model.read(object).unit);
                unit && unit->kind != arm::unit_kind::time)
                rules.broken(object, "Duration.WR1", "its unit is not of the kind time");
    }
};

} // namespace stepmap::detail
