#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/class/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using classification_item = extensible_select<"classification_item">;

/// Things that belong to a class.
struct Classification_assignment {
    ref<Class> assigned_class{};
    set<classification_item, 1> items{};
    std::optional<std::string> role{}; ///< The aspect under which they are classified.
    STEPMAP_ENTITY(Classification_assignment, assigned_class, items, role);
};

} // namespace stepmap::arm
