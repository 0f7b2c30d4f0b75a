#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/time_interval/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Time_interval> {
    using object = arm::Time_interval;
    static constexpr auto clauses =
        clauses_of(element("time_interval"), map<&object::id>("time_interval.id"),
                   map<&object::name>("time_interval.name"),
                   map<&object::description>("time_interval.description"));
};

template <>
struct mapping<arm::Time_interval_with_bounds> {
    using object = arm::Time_interval_with_bounds;
    static constexpr auto clauses = clauses_of(
        element("time_interval_with_bounds <= time_interval"),
        map<&object::primary_bound>(
            "time_interval_with_bounds.primary_bound -> date_time_or_event_occurrence"),
        map<&object::secondary_bound>(
            "time_interval_with_bounds.secondary_bound -> date_time_or_event_occurrence"),
        map<&object::duration_from_primary_bound>(
            "time_interval_with_bounds.duration -> time_measure_with_unit"));
};

template <>
struct mapping<arm::Time_interval_relationship> {
    using object = arm::Time_interval_relationship;
    static constexpr auto clauses = clauses_of(
        element("time_interval_relationship"),
        map<&object::relation_type>("time_interval_relationship.name"),
        map<&object::description>("time_interval_relationship.description").empty_is_unset(),
        map<&object::relating_time_interval>(
            "time_interval_relationship.relating_time_interval -> time_interval"),
        map<&object::related_time_interval>(
            "time_interval_relationship.related_time_interval -> time_interval"));
};

} // namespace stepmap
