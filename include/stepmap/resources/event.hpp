#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/date_time.hpp>
#include <stepmap/resources/measure.hpp>

// ISO 10303-41: the events and intervals of date_time_schema, with their assignments.
namespace stepmap::mim {

struct event_occurrence
    : entity<"event_occurrence", short_name<"EVNOCC">, attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>> {};
struct relative_event_occurrence
    : entity<"relative_event_occurrence", short_name<"RLEVOC">, subtype_of<event_occurrence>,
             attribute<"base_event", event_occurrence>,
             attribute<"offset", time_measure_with_unit>> {};
struct event_occurrence_relationship
    : entity<"event_occurrence_relationship", short_name<"EVO0">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"relating_event", event_occurrence>,
             attribute<"related_event", event_occurrence>> {};
struct event_occurrence_role
    : entity<"event_occurrence_role", short_name<"EVOCRL">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct event_occurrence_assignment
    : entity<"event_occurrence_assignment", short_name<"EVOCAS">, abstract,
             attribute<"assigned_event_occurrence", event_occurrence>,
             attribute<"role", event_occurrence_role>> {};

// AP203 has only dates with a time in its place, so it counts as extensible.
struct date_time_or_event_occurrence
    : extensible_select_type<"date_time_or_event_occurrence", date_time_select, event_occurrence> {
};
struct time_interval : entity<"time_interval", short_name<"TMINT">, attribute<"id", identifier>,
                              attribute<"name", label>, optional_attribute<"description", text>> {};
struct time_interval_with_bounds
    : entity<"time_interval_with_bounds", short_name<"TIWB">, subtype_of<time_interval>,
             optional_attribute<"primary_bound", date_time_or_event_occurrence>,
             optional_attribute<"secondary_bound", date_time_or_event_occurrence>,
             optional_attribute<"duration", time_measure_with_unit>> {};
struct time_interval_relationship
    : entity<"time_interval_relationship", short_name<"TMINRL">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"relating_time_interval", time_interval>,
             attribute<"related_time_interval", time_interval>> {};
struct time_interval_role
    : entity<"time_interval_role", short_name<"TMI0">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct time_interval_assignment : entity<"time_interval_assignment", short_name<"TMINAS">, abstract,
                                         attribute<"assigned_time_interval", time_interval>,
                                         attribute<"role", time_interval_role>> {};

} // namespace stepmap::mim
