#pragma once

#include <stepmap/jobs/effectivity_filter.hpp>
#include <stepmap/modules/date_time/detail/moments.hpp>
#include <stepmap/modules/effectivity/arm.hpp>
#include <stepmap/modules/effectivity/detail/serials.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <optional>

namespace stepmap::detail {

/// Whether one effectivity holds for the units that a filter asks about.
class effectivity_test {
public:
    enum class kind : std::uint8_t { plain, date, serial, lot };
    enum class answer : std::uint8_t {
        fails,
        unknown,
        holds
    }; ///< Of several, the greatest counts.

    effectivity_test(const arm::objects& model, const effectivity_filter& asked)
        : model_(model), asked_(asked) {}

    [[nodiscard]] kind kind_of(arm::any_ref range) const {
        if (model_.as<arm::Dated_effectivity>(range) ||
            model_.as<arm::Time_interval_effectivity>(range))
            return kind::date;
        return model_.as<arm::Serial_effectivity>(range) ? kind::serial
               : model_.as<arm::Lot_effectivity>(range)  ? kind::lot
                                                         : kind::plain;
    }

    [[nodiscard]] bool is_asked(kind which) const {
        return which == kind::date     ? asked_.date.has_value()
               : which == kind::serial ? !asked_.serial.empty()
                                       : which == kind::lot && !asked_.lot.empty();
    }

    /// Its kind must be one that is asked.
    [[nodiscard]] answer of(arm::any_ref range) const {
        if (const auto serials = arm::try_read<arm::Serial_effectivity>(model_, range))
            return yes_if(
                std::is_lteq(compare_serials(trimmed(serials->start_id), asked_.serial)) &&
                (trimmed(serials->end_id.value_or("")).empty() ||
                 std::is_lteq(compare_serials(asked_.serial, trimmed(*serials->end_id)))));
        if (const auto batch = arm::try_read<arm::Lot_effectivity>(model_, range))
            return yes_if(trimmed(batch->lot_id) == asked_.lot);
        if (const auto dates = arm::try_read<arm::Dated_effectivity>(model_, range))
            return within(bound_of(range, dates->start_bound), bound_of(range, dates->end_bound));
        return within(
            model_.read(model_.as<arm::Time_interval_effectivity>(range)).effectivity_period);
    }

private:
    struct bound {
        std::optional<moment> at{};
        bool is_open = false;
    };

    static answer yes_if(bool does) { return does ? answer::holds : answer::fails; }

    /// One that the file gives, and the ARM cannot hold, is not open.
    [[nodiscard]] bound bound_of(arm::any_ref owner,
                                 const std::optional<arm::date_or_event>& given) const {
        if (!given)
            return {.is_open = !arm::detail::table_of(model_).has_lost_value(owner.key())};
        const auto event = arm::try_read<arm::Event>(model_, held(*given));
        if (!event)
            return {moment_of(model_, held(*given))};
        const auto& date =
            event->actual_start_date ? event->actual_start_date : event->planned_start_date;
        return {date ? moment_of(model_, held(*date)) : std::nullopt};
    }

    [[nodiscard]] answer within(const bound& start, const bound& end) const {
        if (!asked_.date || (start.at && is_before(*asked_.date, *start.at)) ||
            (end.at && is_before(*end.at, *asked_.date)))
            return answer::fails;
        return (start.at || start.is_open) && (end.at || end.is_open) ? answer::holds
                                                                      : answer::unknown;
    }

    /// The primary bound need not be the earlier one.
    [[nodiscard]] answer within(arm::any_ref interval) const {
        const auto span = arm::try_read<arm::Time_interval_with_bounds>(model_, interval);
        if (!span)
            return answer::unknown;
        const bound first = bound_of(interval, span->primary_bound);
        const bound second = span->duration_from_primary_bound
                                 ? bound{after(first.at, *span->duration_from_primary_bound)}
                                 : bound_of(interval, span->secondary_bound);
        if (first.at && second.at)
            return is_before(*second.at, *first.at) ? within(second, first) : within(first, second);
        return first.is_open || second.is_open ? within(first, second) : answer::unknown;
    }

    [[nodiscard]] std::optional<moment> after(const std::optional<moment>& start,
                                              arm::ref<arm::Duration> duration) const {
        constexpr double longest = 1e11; // Seconds, which keeps the sum within the calendar.
        const std::optional<quantity> length =
            model_.contains(duration) ? quantity_of(model_, duration) : std::nullopt;
        if (!start || !length || !length->unit.converts_to(units::second) ||
            !(std::abs(length->in(units::second)) < longest))
            return std::nullopt;
        const std::chrono::microseconds step(std::llround(length->in(units::second) * 1e6));
        if (const std::optional<zoned_moment> time = start->time())
            return zoned_moment{time->utc + step, time->offset};
        return moment(std::chrono::sys_days(start->day()) + step).day();
    }

    const arm::objects& model_;
    const effectivity_filter& asked_;
};

} // namespace stepmap::detail
