#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/event/arm.hpp>
#include <stepmap/modules/event/detail/date_paths.hpp>

namespace stepmap {

template <>
struct mapping<arm::Duration> {
    static constexpr auto clauses = clauses_of(
        element(
            "time_measure_with_unit <= measure_with_unit !{=> measure_representation_item} !{=> "
            "uncertainty_measure_with_unit}")
            .when_used_or_alone());
};

template <>
struct mapping<arm::Event> {
    using object = arm::Event;
    static constexpr auto clauses =
        clauses_of(element("event_occurrence"), map<&object::id>("event_occurrence.id"),
                   map<&object::name>("event_occurrence.name"),
                   map<&object::description>("event_occurrence.description"),
                   map<&object::actual_start_date>(
                       detail::day_in_role("event_occurrence", "'actual start date'")),
                   map<&object::actual_start_date>(
                       detail::time_in_role("event_occurrence", "'actual start date'")),
                   map<&object::planned_start_date>(
                       detail::day_in_role("event_occurrence", "'planned start date'")),
                   map<&object::planned_start_date>(
                       detail::time_in_role("event_occurrence", "'planned start date'")));
};

template <>
struct mapping<arm::Relative_event> {
    using object = arm::Relative_event;
    static constexpr auto clauses = clauses_of(
        element("relative_event_occurrence <= event_occurrence"),
        map<&object::base_event>("relative_event_occurrence.base_event -> event_occurrence"),
        map<&object::offset>("relative_event_occurrence.offset -> time_measure_with_unit"));
};

template <>
struct mapping<arm::Event_relationship> {
    using object = arm::Event_relationship;
    static constexpr auto clauses =
        clauses_of(element("event_occurrence_relationship"),
                   map<&object::relation_type>("event_occurrence_relationship.name"),
                   map<&object::description>("event_occurrence_relationship.description"),
                   map<&object::relating_event>(
                       "event_occurrence_relationship.relating_event -> event_occurrence"),
                   map<&object::related_event>(
                       "event_occurrence_relationship.related_event -> event_occurrence"));
};

} // namespace stepmap
