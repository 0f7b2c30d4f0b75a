#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>

#include <string>

namespace stepmap::arm {

using assigned_name_select = extensible_select<"assigned_name_select">;

/// A name that one thing has for some purpose.
struct Name_assignment {
    std::string name{};
    std::string role{};
    assigned_name_select items{};
    STEPMAP_ENTITY(Name_assignment, name, role, items);
};

} // namespace stepmap::arm
