#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/event/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A named span of time.
struct Time_interval {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(Time_interval, id, name, description);
};

/// One with a bound, and a second bound or a duration at most. With a negative duration, the
/// primary bound is its end.
struct Time_interval_with_bounds {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    std::optional<date_or_event> primary_bound{};
    std::optional<date_or_event> secondary_bound{};
    std::optional<ref<Duration>> duration_from_primary_bound{};
    using express = declared<subtype_of<Time_interval>>;
    STEPMAP_ENTITY(Time_interval_with_bounds, id, name, description, primary_bound, secondary_bound,
                   duration_from_primary_bound);
};

/// A link between two intervals.
struct Time_interval_relationship {
    std::string relation_type{};
    std::string description{};
    ref<Time_interval> relating_time_interval{};
    ref<Time_interval> related_time_interval{}; ///< The dependent one.
    STEPMAP_ENTITY(Time_interval_relationship, relation_type, description, relating_time_interval,
                   related_time_interval);
};

} // namespace stepmap::arm
