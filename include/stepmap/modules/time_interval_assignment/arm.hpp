#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/time_interval/arm.hpp>

#include <string>

namespace stepmap::arm {

using time_interval_item = extensible_select<"time_interval_item">;

/// The sense in which a span applies.
struct Time_interval_role {
    std::string name{};
    std::string description{};
    STEPMAP_ENTITY(Time_interval_role, name, description);
};

/// A span, and what it applies to.
struct Time_interval_assignment {
    ref<Time_interval> assigned_time_interval{};
    ref<Time_interval_role> role{};
    set<time_interval_item, 1> items{};
    STEPMAP_ENTITY(Time_interval_assignment, assigned_time_interval, role, items);
};

} // namespace stepmap::arm
