#pragma once

#include <stepmap/modules/date_time/module.hpp>

#include <string>

namespace stepmap::detail {

template <>
struct rules_of<modules::date_time> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto date : model.refs<arm::Calendar_date>())
            check(model.read(date), date, rules);
        for (const auto time : model.refs<arm::Local_time>())
            check(model.read(time), time, rules);
        for (const auto zone : model.refs<arm::Time_offset>())
            check(model.read(zone), zone, rules);
    }

private:
    static bool within(int value, int least, int most, arm::any_ref object, const char* rule,
                       rule_report& rules) {
        if (value >= least && value <= most)
            return true;
        rules.broken(object, rule,
                     std::to_string(value) + " is not between " + std::to_string(least) + " and " +
                         std::to_string(most));
        return false;
    }

    static int days_in(int year, int month) {
        if (month == 2)
            return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
        return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
    }

    static void check(const arm::Calendar_date& date, arm::any_ref object, rule_report& rules) {
        const bool has_month =
            within(date.month_component, 1, 12, object, "month_in_year_number.WR1", rules);
        const bool has_day =
            within(date.day_component, 1, 31, object, "day_in_month_number.WR1", rules);
        if (has_month && has_day &&
            date.day_component > days_in(date.year_component, date.month_component))
            rules.broken(object, "calendar_date.WR1",
                         "month " + std::to_string(date.month_component) + " of " +
                             std::to_string(date.year_component) + " has no day " +
                             std::to_string(date.day_component));
    }

    static void check(const arm::Local_time& time, arm::any_ref object, rule_report& rules) {
        within(time.hour_component, 0, 23, object, "hour_in_day.WR1", rules);
        within(time.minute_component.value_or(0), 0, 59, object, "minute_in_hour.WR1", rules);
        if (time.second_component.value_or(0) < 0 || time.second_component.value_or(0) > 60)
            rules.broken(object, "second_in_minute.WR1", "the seconds are not between 0 and 60");
        if (time.second_component && !time.minute_component)
            rules.broken(object, "local_time.WR1", "it has seconds, but no minutes");
    }

    static void check(const arm::Time_offset& zone, arm::any_ref object, rule_report& rules) {
        const int minutes = zone.minute_offset.value_or(0);
        within(zone.hour_offset, 0, 23, object, "Time_offset.WR1", rules);
        within(minutes, 0, 59, object, "Time_offset.WR2", rules);
        if (zone.sense == arm::offset_orientation::exact && (zone.hour_offset != 0 || minutes != 0))
            rules.broken(object, "Time_offset.WR3",
                         "the sense is exact, but the offset is not zero");
    }
};

} // namespace stepmap::detail
