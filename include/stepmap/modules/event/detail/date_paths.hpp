#pragma once

#include <stepmap/path/path.hpp>

namespace stepmap::detail {

// From an instance to what is assigned to it in one role, which is given in quotes.

constexpr path day_in_role(const char* from, const char* role) {
    return {from,
            "date_item <- applied_date_assignment.items[i] applied_date_assignment <= "
            "date_assignment {date_assignment.role -> date_role date_role.name =",
            role, "} date_assignment.assigned_date -> date => calendar_date"};
}

constexpr path time_in_role(const char* from, const char* role) {
    return {from,
            "date_and_time_item <- applied_date_and_time_assignment.items[i] "
            "applied_date_and_time_assignment <= date_and_time_assignment "
            "{date_and_time_assignment.role -> date_time_role date_time_role.name =",
            role, "} date_and_time_assignment.assigned_date_and_time -> date_and_time"};
}

constexpr path event_in_role(const char* from, const char* role) {
    return {from,
            "event_occurrence_item <- applied_event_occurrence_assignment.items[i] "
            "applied_event_occurrence_assignment <= event_occurrence_assignment "
            "{event_occurrence_assignment.role -> event_occurrence_role "
            "event_occurrence_role.name =",
            role, "} event_occurrence_assignment.assigned_event_occurrence -> event_occurrence"};
}

} // namespace stepmap::detail
