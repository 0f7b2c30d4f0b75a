#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/event/arm.hpp>

#include <string>

namespace stepmap::arm {

using event_item = extensible_select<"event_item">;

/// An event, and what it means for its items.
struct Event_assignment {
    ref<Event> assigned_event{};
    set<event_item, 1> items{};
    std::string role{}; ///< Such as 'deadline'.
    STEPMAP_ENTITY(Event_assignment, assigned_event, items, role);
};

} // namespace stepmap::arm
