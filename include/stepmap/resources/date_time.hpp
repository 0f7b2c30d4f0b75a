#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, date_time_schema: the declarations that the modules use.
namespace stepmap::mim {

struct year_number : defined_type<"year_number", integer_type> {};
struct month_in_year_number : defined_type<"month_in_year_number", integer_type> {};
struct week_in_year_number : defined_type<"week_in_year_number", integer_type> {};
struct day_in_year_number : defined_type<"day_in_year_number", integer_type> {};
struct day_in_month_number : defined_type<"day_in_month_number", integer_type> {};
struct day_in_week_number : defined_type<"day_in_week_number", integer_type> {};
struct hour_in_day : defined_type<"hour_in_day", integer_type> {};
struct minute_in_hour : defined_type<"minute_in_hour", integer_type> {};
struct second_in_minute : defined_type<"second_in_minute", real_type> {};
struct ahead_or_behind : enumeration_type<"ahead_or_behind", "ahead exact behind"> {};

struct date : entity<"date", short_name<"DATE">, attribute<"year_component", year_number>> {};
struct calendar_date : entity<"calendar_date", short_name<"CLNDT">, subtype_of<date>,
                              attribute<"day_component", day_in_month_number>,
                              attribute<"month_component", month_in_year_number>> {};
struct ordinal_date : entity<"ordinal_date", short_name<"ORDDT">, subtype_of<date>,
                             attribute<"day_component", day_in_year_number>> {};
struct week_of_year_and_day_date
    : entity<"week_of_year_and_day_date", short_name<"WOYADD">, subtype_of<date>,
             attribute<"week_component", week_in_year_number>,
             optional_attribute<"day_component", day_in_week_number>> {};
struct year_month
    : entity<"year_month", subtype_of<date>, attribute<"month_component", month_in_year_number>> {};

struct coordinated_universal_time_offset
    : entity<"coordinated_universal_time_offset", short_name<"CUTO">,
             attribute<"hour_offset", integer_type>,
             optional_attribute<"minute_offset", integer_type>,
             attribute<"sense", ahead_or_behind>> {};
struct local_time
    : entity<"local_time", short_name<"LCLTM">, attribute<"hour_component", hour_in_day>,
             optional_attribute<"minute_component", minute_in_hour>,
             optional_attribute<"second_component", second_in_minute>,
             attribute<"zone", coordinated_universal_time_offset>> {};
struct date_and_time
    : entity<"date_and_time", short_name<"DTANTM">, attribute<"date_component", date>,
             attribute<"time_component", local_time>> {};
struct date_time_select : select_type<"date_time_select", date, date_and_time, local_time> {};

struct date_role : entity<"date_role", short_name<"DTRL">, attribute<"name", label>> {};
struct date_time_role : entity<"date_time_role", short_name<"DTTMRL">, attribute<"name", label>> {};

} // namespace stepmap::mim
