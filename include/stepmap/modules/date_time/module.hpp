#pragma once

#include <stepmap/modules/date_time/arm.hpp>
#include <stepmap/modules/date_time/mim.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1010: dates, times and zones.
struct date_time : detail::module_with_rules<date_time> {
    static constexpr const char* name = "Date_time";
    static constexpr int part = 1010;
    static constexpr auto arm_entities =
        types<arm::Calendar_date, arm::Time_offset, arm::Local_time, arm::Date_time>;
    static constexpr auto mim_declarations =
        types<mim::calendar_date, mim::date_and_time, mim::ordinal_date,
              mim::week_of_year_and_day_date, mim::year_month>;
};

} // namespace stepmap::modules
