#pragma once

#include <stepmap/express/diagnostic.hpp>

#include <optional>

namespace stepmap::arm {

/// Where in a file an ARM object was read from.
struct origin {
    instance_id instance = 0;
    /// Set where the instance gives one object for each item of a set.
    std::optional<instance_id> item{};

    friend bool operator==(const origin&, const origin&) = default;
};

} // namespace stepmap::arm
