#pragma once

#include <stepmap/express/detail/words.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace stepmap::detail {

/// Exporters fill what they do not know with a blank.
inline std::string tidy(const std::optional<std::string>& text) {
    return std::string(trimmed(text ? std::string_view(*text) : std::string_view()));
}

/// Whether a name from a file is `wanted`, whatever its case, and with underscores for blanks.
inline bool is_named(std::string_view name, std::string_view wanted) {
    name = trimmed(name);
    for (std::size_t at = 0; at < name.size() && at < wanted.size(); ++at)
        if ((name[at] == '_' ? ' ' : lower_case(name[at])) != wanted[at])
            return false;
    return name.size() == wanted.size();
}

} // namespace stepmap::detail
