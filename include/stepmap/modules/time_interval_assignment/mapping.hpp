#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/time_interval_assignment/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Time_interval_role> {
    using object = arm::Time_interval_role;
    static constexpr auto clauses =
        clauses_of(element("time_interval_role"), map<&object::name>("time_interval_role.name"),
                   map<&object::description>("time_interval_role.description").empty_is_unset());
};

template <>
struct mapping<arm::Time_interval_assignment> {
    using object = arm::Time_interval_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_time_interval_assignment <= time_interval_assignment"),
        map<&object::assigned_time_interval>(
            "time_interval_assignment.assigned_time_interval -> time_interval"),
        map<&object::role>("time_interval_assignment.role -> time_interval_role"),
        map<&object::items>("applied_time_interval_assignment.items[i] -> time_interval_item"));
};

} // namespace stepmap
