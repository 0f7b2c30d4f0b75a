#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/modules/date_time/arm.hpp>

#include <chrono>
#include <cmath>
#include <cstdint>
#include <string>

namespace stepmap {

/// A moment, and the zone in which it was stated: local time is `utc + offset`.
struct zoned_moment {
    std::chrono::sys_time<std::chrono::microseconds> utc{};
    std::chrono::minutes offset{};

    friend bool operator==(const zoned_moment&, const zoned_moment&) = default;
};

/// The day as it stands; `ok()` tells whether it exists.
inline std::chrono::year_month_day to_chrono(const arm::Calendar_date& date) {
    // The calendar types keep few bits, and would wrap a wild value round to a valid one.
    const auto bounded = [](int value) {
        return static_cast<unsigned>(value < 0 || value > 99 ? 0 : value);
    };
    const bool fits = date.year_component >= -32767 && date.year_component <= 32767;
    return {std::chrono::year(fits ? date.year_component : -32768),
            std::chrono::month(bounded(date.month_component)),
            std::chrono::day(bounded(date.day_component))};
}

/// Local time minus UTC.
inline std::chrono::minutes to_chrono(const arm::Time_offset& zone) {
    const std::chrono::minutes size(std::int64_t{zone.hour_offset} * 60 +
                                    zone.minute_offset.value_or(0));
    return zone.sense == arm::offset_orientation::behind ? -size : size;
}

/// The moment of a date and time; unset minutes and seconds count as 0, and second 60 as the start
/// of the next minute. Throws `error` if there is no such day or time.
inline zoned_moment to_chrono(const arm::objects& model, arm::ref<arm::Date_time> object) {
    const arm::Date_time both = model.read(object);
    const std::chrono::year_month_day day = to_chrono(model.read(both.date_component));
    const arm::Local_time time = model.read(both.time_component);
    const int minute = time.minute_component.value_or(0);
    const double second = time.second_component.value_or(0);
    if (!day.ok() || time.hour_component < 0 || time.hour_component > 23 || minute < 0 ||
        minute > 59 || !(second >= 0 && second <= 60))
        detail::refuse("invalid-date", "Date_time " + std::to_string(object.key()) +
                                           " names a day or time that does not exist");
    const std::chrono::minutes offset = to_chrono(model.read(time.zone));
    return {std::chrono::sys_days(day) + std::chrono::hours(time.hour_component) +
                std::chrono::minutes(minute) +
                std::chrono::microseconds(std::llround(second * 1e6)) - offset,
            offset};
}

/// Adds a `Calendar_date`.
inline arm::ref<arm::Calendar_date> add_date(arm::objects& model, std::chrono::year_month_day day) {
    return model.add(
        arm::Calendar_date{.year_component = static_cast<int>(day.year()),
                           .month_component = static_cast<int>(static_cast<unsigned>(day.month())),
                           .day_component = static_cast<int>(static_cast<unsigned>(day.day()))});
}

/// Adds a `Date_time`, with its date, time and zone, that shows the moment `utc` on a clock
/// `offset` ahead of UTC. It is kept to the microsecond.
template <class Duration>
arm::ref<arm::Date_time> add_date_time(arm::objects& model, std::chrono::sys_time<Duration> utc,
                                       std::chrono::minutes offset = {}) {
    using std::chrono::minutes;
    const auto local = std::chrono::floor<std::chrono::microseconds>(utc) + offset;
    const auto day = std::chrono::floor<std::chrono::days>(local);
    const auto minute = std::chrono::floor<minutes>(local - day);
    const auto size = static_cast<int>(std::chrono::abs(offset).count());
    auto sense =
        offset < minutes(0) ? arm::offset_orientation::behind : arm::offset_orientation::ahead;
    if (size == 0)
        sense = arm::offset_orientation::exact;
    const auto zone = model.add(
        arm::Time_offset{.hour_offset = size / 60, .minute_offset = size % 60, .sense = sense});
    const auto time = model.add(arm::Local_time{
        .hour_component = static_cast<int>(minute.count() / 60),
        .minute_component = static_cast<int>(minute.count() % 60),
        .second_component = std::chrono::duration<double>(local - day - minute).count(),
        .zone = zone});
    return model.add(
        arm::Date_time{.date_component = add_date(model, day), .time_component = time});
}

} // namespace stepmap
