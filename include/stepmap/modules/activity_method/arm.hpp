#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A way to do work.
struct Activity_method {
    std::string name{};
    std::optional<std::string> description{};
    std::optional<std::string> consequence{}; ///< Its effects.
    std::string purpose{};
    STEPMAP_ENTITY(Activity_method, name, description, consequence, purpose);
};

} // namespace stepmap::arm
