#pragma once

#include <stepmap/arm/try_read.hpp>
#include <stepmap/modules/date_time/moment.hpp>

#include <optional>
#include <string>

namespace stepmap::detail {

inline arm::date_or_date_time_select add_moment(arm::objects& model, const moment& when) {
    if (!when.day().ok())
        refuse("invalid-date",
               "there is no day " + std::to_string(static_cast<unsigned>(when.day().day())) +
                   " in month " + std::to_string(static_cast<unsigned>(when.day().month())) +
                   " of " + std::to_string(static_cast<int>(when.day().year())));
    if (const std::optional<zoned_moment> time = when.time())
        return add_date_time(model, time->utc, time->offset);
    return add_date(model, when.day());
}

/// Unset if the date is broken, or does not exist.
inline std::optional<moment> moment_of(const arm::objects& model, arm::any_ref date) {
    if (const auto day = arm::try_read<arm::Calendar_date>(model, date))
        return to_chrono(*day).ok() ? std::optional<moment>(to_chrono(*day)) : std::nullopt;
    try {
        return to_chrono(model, model.as<arm::Date_time>(date));
    } catch (const error&) {
        return std::nullopt;
    }
}

/// Two times compare in UTC. Where either is only a day, the days do.
inline bool is_before(const moment& one, const moment& other) {
    const std::optional<zoned_moment> first = one.time();
    const std::optional<zoned_moment> second = other.time();
    return first && second ? first->utc < second->utc : one.day() < other.day();
}

} // namespace stepmap::detail
