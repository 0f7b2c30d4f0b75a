#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/modules/date_time/arm.hpp>

#include <string>

namespace stepmap::arm {

using date_or_date_time_item = extensible_select<"date_or_date_time_item">;

/// A date, and what it means for its items.
struct Date_or_date_time_assignment {
    date_or_date_time_select assigned_date{};
    std::string role{};
    set<date_or_date_time_item, 1> items{};
    STEPMAP_ENTITY(Date_or_date_time_assignment, assigned_date, role, items);
};

} // namespace stepmap::arm
