#pragma once

#include <stepmap/arm/entity.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A library, dictionary or other source outside the file.
struct External_source {
    std::string id{}; ///< May be empty, and need not be unique.
    std::optional<std::string> description{};
    STEPMAP_ENTITY(External_source, id, description);
};

} // namespace stepmap::arm
