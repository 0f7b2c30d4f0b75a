#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using identification_item = extensible_select<"identification_item">;

/// An identifier that its items have for some purpose.
struct Identification_assignment {
    std::string identifier{};
    std::string role{};
    std::optional<std::string> description{};
    set<identification_item, 1> items{};
    STEPMAP_ENTITY(Identification_assignment, identifier, role, description, items);
};

} // namespace stepmap::arm
