#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>

#include <cstdint>
#include <optional>

namespace stepmap::arm {

/// The side of UTC: `ahead` is east of Greenwich.
enum class offset_orientation : std::uint8_t { ahead, exact, behind };
constexpr const char* enumerators(offset_orientation /*type*/) {
    return "ahead exact behind";
}

/// A day of the Gregorian calendar.
struct Calendar_date {
    int year_component{};
    int month_component{};
    int day_component{};
    STEPMAP_ENTITY(Calendar_date, year_component, month_component, day_component);
};

/// The distance of a zone from UTC. Both offsets are unsigned; `sense` covers them together.
struct Time_offset {
    int hour_offset{};
    std::optional<int> minute_offset{};
    offset_orientation sense{};
    STEPMAP_ENTITY(Time_offset, hour_offset, minute_offset, sense);
};

/// A time of day on the 24-hour clock of one zone.
struct Local_time {
    int hour_component{};
    std::optional<int> minute_component{};
    std::optional<double> second_component{}; ///< Only together with minutes.
    ref<Time_offset> zone{};
    STEPMAP_ENTITY(Local_time, hour_component, minute_component, second_component, zone);
};

/// A time on a day.
struct Date_time {
    ref<Calendar_date> date_component{};
    ref<Local_time> time_component{};
    STEPMAP_ENTITY(Date_time, date_component, time_component);
};

using date_or_date_time_select = select<Calendar_date, Date_time>;

} // namespace stepmap::arm
