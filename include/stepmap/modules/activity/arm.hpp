#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/activity_method/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using activity_item = extensible_select<"activity_item">;

/// Past, present or planned work. Who does it and when are assigned to it.
struct Activity {
    std::string id{}; ///< May be empty.
    std::string name{};
    std::optional<std::string> description{};
    ref<Activity_method> chosen_method{};
    STEPMAP_ENTITY(Activity, id, name, description, chosen_method);
};

/// A link between two activities.
struct Activity_relationship {
    std::string name{}; ///< The kind of link, such as 'decomposition'.
    std::optional<std::string> description{};
    ref<Activity> relating_activity{};
    ref<Activity> related_activity{}; ///< The dependent one.
    STEPMAP_ENTITY(Activity_relationship, name, description, relating_activity, related_activity);
};

/// How far an activity has got. It may have several, in no order.
struct Activity_status {
    ref<Activity> assigned_activity{};
    std::string status{};
    STEPMAP_ENTITY(Activity_status, assigned_activity, status);
};

/// What an activity works on.
struct Applied_activity_assignment {
    ref<Activity> assigned_activity{};
    set<activity_item, 1> items{};
    std::string role{}; ///< Such as 'input' or 'output'. AP203 has only 'change' and 'start work'.
    STEPMAP_ENTITY(Applied_activity_assignment, assigned_activity, items, role);
};

} // namespace stepmap::arm
