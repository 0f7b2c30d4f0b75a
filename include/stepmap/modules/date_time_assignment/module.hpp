#pragma once

#include <stepmap/modules/date_time/module.hpp>
#include <stepmap/modules/date_time_assignment/arm.hpp>
#include <stepmap/modules/date_time_assignment/mim.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1014: gives a date, or a date and time, to product or activity data.
struct date_time_assignment : detail::module_with_rules<date_time_assignment> {
    static constexpr const char* name = "Date_time_assignment";
    static constexpr int part = 1014;
    static constexpr object_identifiers identifiers{
        .document = "{ iso standard 10303 part(1014) version(1) }",
        .arm = "{ iso standard 10303 part(1014) version(1) schema(1) "
               "date-time-assignment-arm(1) }",
        .mim = "{ iso standard 10303 part(1014) version(1) schema(1) "
               "date-time-assignment-mim(2) }"};
    static constexpr auto uses = types<date_time>;
    static constexpr auto arm_entities = types<arm::Date_or_date_time_assignment>;
    static constexpr auto mim_declarations =
        types<mim::description_attribute, mim::date_item, mim::date_and_time_item,
              mim::applied_date_assignment, mim::applied_date_and_time_assignment>;
};

} // namespace stepmap::modules
