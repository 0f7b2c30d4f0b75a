#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/date_time/detail/moments.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/effectivity/detail/serials.hpp>
#include <stepmap/modules/effectivity/module.hpp>

#include <compare>
#include <optional>

namespace stepmap::detail {

template <>
struct rules_of<modules::effectivity> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Dated_effectivity>()) {
            const arm::Dated_effectivity range = model.read(object);
            if (!range.start_bound && !range.end_bound)
                rules.broken(object, "Dated_effectivity.WR1", "it has no bound");
            const std::optional<moment> start =
                range.start_bound ? moment_of(model, held(*range.start_bound)) : std::nullopt;
            const std::optional<moment> end =
                range.end_bound ? moment_of(model, held(*range.end_bound)) : std::nullopt;
            if (start && end && is_before(*end, *start))
                rules.broken(object, "Dated_effectivity.IP1", "it ends before it starts",
                             severity::warning);
            if (arm::detail::table_of(model).has_lost_value(object.key()) &&
                (!range.start_bound || !range.end_bound))
                rules.broken(
                    object, "Dated_effectivity.BOUND",
                    "the ARM cannot hold one of its bounds, which would be open in a new file",
                    severity::warning);
        }
        for (const auto object : model.refs<arm::Serial_effectivity>())
            if (const arm::Serial_effectivity range = model.read(object);
                !range.end_id.value_or("").empty() &&
                std::is_lt(compare_serials(range.end_id.value_or(""), range.start_id)))
                rules.broken(object, "Serial_effectivity.ORDER", "it ends before it starts",
                             severity::warning);
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        one_name<mim::effectivity>(file, "effectivity.WR1", rules);
        one_description<mim::effectivity>(file, "effectivity.WR2", rules);
    }
};

} // namespace stepmap::detail
