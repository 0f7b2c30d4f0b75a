#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/date_time/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Calendar_date> {
    using object = arm::Calendar_date;
    static constexpr auto clauses = clauses_of(
        element("calendar_date <= date"), map<&object::year_component>("date.year_component"),
        map<&object::month_component>("calendar_date.month_component"),
        map<&object::day_component>("calendar_date.day_component"));
};

template <>
struct mapping<arm::Time_offset> {
    using object = arm::Time_offset;
    static constexpr auto clauses =
        clauses_of(element("coordinated_universal_time_offset"),
                   map<&object::hour_offset>("coordinated_universal_time_offset.hour_offset"),
                   map<&object::minute_offset>("coordinated_universal_time_offset.minute_offset"),
                   map<&object::sense>("coordinated_universal_time_offset.sense"));
};

template <>
struct mapping<arm::Local_time> {
    using object = arm::Local_time;
    static constexpr auto clauses =
        clauses_of(element("local_time"), map<&object::hour_component>("local_time.hour_component"),
                   map<&object::minute_component>("local_time.minute_component"),
                   map<&object::second_component>("local_time.second_component"),
                   map<&object::zone>("local_time.zone -> coordinated_universal_time_offset"));
};

template <>
struct mapping<arm::Date_time> {
    using object = arm::Date_time;
    static constexpr auto clauses = clauses_of(
        element("date_and_time"),
        map<&object::date_component>("date_and_time.date_component -> date => calendar_date"),
        map<&object::time_component>("date_and_time.time_component -> local_time"));
};

} // namespace stepmap
