#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/date_time_assignment/arm.hpp>

namespace stepmap {

// The standard names the abstract supertypes as elements; only their subtypes can be written.
template <>
struct mapping<arm::Date_or_date_time_assignment> {
    using object = arm::Date_or_date_time_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_date_assignment <= date_assignment").at("5.1.1"),
        element("applied_date_and_time_assignment <= date_and_time_assignment").at("5.1.1"),
        map<&object::assigned_date>(
            "date_assignment date_assignment.assigned_date -> date => calendar_date")
            .at("5.1.1.1"),
        map<&object::assigned_date>(
            "date_and_time_assignment "
            "date_and_time_assignment.assigned_date_and_time -> date_and_time "
            "{date_and_time.date_component -> date => calendar_date} "
            "{date_and_time.time_component -> local_time}")
            .at("5.1.1.2"),
        map<&object::role>("date_assignment date_assignment.role -> date_role date_role.name")
            .at("5.1.1.3"),
        map<&object::role>("date_and_time_assignment date_and_time_assignment.role -> "
                           "date_time_role date_time_role.name")
            .at("5.1.1.3"),
        map<&object::items>("applied_date_assignment.items[i] -> date_item").at("5.1.1.4"),
        map<&object::items>("applied_date_and_time_assignment.items[i] -> date_and_time_item")
            .at("5.1.1.4"));
};

} // namespace stepmap
