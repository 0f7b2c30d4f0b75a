#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/event_assignment/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Event_assignment> {
    using object = arm::Event_assignment;
    static constexpr auto clauses =
        clauses_of(element("applied_event_occurrence_assignment <= event_occurrence_assignment"),
                   map<&object::assigned_event>(
                       "event_occurrence_assignment.assigned_event_occurrence -> event_occurrence"),
                   map<&object::items>(
                       "applied_event_occurrence_assignment.items[i] -> event_occurrence_item"),
                   map<&object::role>("event_occurrence_assignment.role -> event_occurrence_role "
                                      "event_occurrence_role.name"));
};

} // namespace stepmap
