#pragma once

#include <stepmap/arm/ref.hpp>

#include <cstdint>
#include <string>

namespace stepmap {

/// One thing that differs between two models.
struct difference {
    enum class kind : std::uint8_t { added, removed, changed };

    kind change = kind::changed;
    std::string type{};   ///< The ARM entity.
    std::string object{}; ///< Its label, with the number of the part that it is about.

    // Only a change has these. A value is empty where it is unset.
    std::string attribute{};
    std::string old_value{};
    std::string new_value{};

    arm::any_ref before{}; ///< In the old model; null if it was added.
    arm::any_ref after{};  ///< In the new one; null if it was removed.
};

} // namespace stepmap
