#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/date_time_assignment/arm.hpp>
#include <stepmap/modules/value_with_unit/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A length of time. Its unit must be of the kind `time`.
struct Duration {
    ref<Unit> unit{};
    measure_value value_component{};
    using express = declared<subtype_of<Value_with_unit>>;
    STEPMAP_ENTITY(Duration, unit, value_component);
};

/// A moment, dated or not.
struct Event {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    std::optional<date_or_date_time_select> actual_start_date{};
    std::optional<date_or_date_time_select> planned_start_date{};
    STEPMAP_ENTITY(Event, id, name, description, actual_start_date, planned_start_date);
};

/// One that lies some time from another. No date is computed from that.
struct Relative_event {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    std::optional<date_or_date_time_select> actual_start_date{};
    std::optional<date_or_date_time_select> planned_start_date{};
    ref<Event> base_event{};
    ref<Duration> offset{}; ///< Negative before the base.
    using express = declared<subtype_of<Event>>;
    STEPMAP_ENTITY(Relative_event, id, name, description, actual_start_date, planned_start_date,
                   base_event, offset);
};

/// A link between two events.
struct Event_relationship {
    std::string relation_type{}; ///< Such as 'sequence'.
    std::optional<std::string> description{};
    ref<Event> relating_event{};
    ref<Event> related_event{};
    STEPMAP_ENTITY(Event_relationship, relation_type, description, relating_event, related_event);
};

using date_or_event = select<Calendar_date, Date_time, Event>;

} // namespace stepmap::arm
