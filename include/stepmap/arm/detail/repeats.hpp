#pragma once

#include <stepmap/arm/detail/object_table.hpp>

#include <cstddef>
#include <map>
#include <string>

namespace stepmap::arm::detail {

/// Whether a set of texts or numbers has one twice.
inline bool has_repeats(const values& set) {
    std::map<std::string, std::size_t> seen;
    for (std::size_t at = 0; !set.type->ordered && at < set.size(); ++at) {
        const scalar value = set[at];
        const double real = value.real + 0.0; // A negative zero is the zero that it equals.
        std::string key = std::to_string(value.integer) + ' ';
        key.append(reinterpret_cast<const char*>(&real), sizeof real);
        if (++seen[key.append(value.type).append(1, ' ').append(value.text)] > 1)
            return true;
    }
    return false;
}

} // namespace stepmap::arm::detail
