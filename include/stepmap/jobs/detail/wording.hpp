#pragma once

#include <stepmap/express/detail/words.hpp>

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace stepmap::detail {

/// Exporters fill what they do not know with a blank.
inline std::string tidy(const std::optional<std::string>& text) {
    return std::string(trimmed(text ? std::string_view(*text) : std::string_view()));
}

/// The text between two marks, without the blanks around it; nothing if it is blank.
inline std::string enclosed(std::string_view before, std::string_view text,
                            std::string_view after = {}) {
    text = trimmed(text);
    return text.empty() ? "" : std::string(before).append(text).append(after);
}

/// The pieces that are not blank.
inline std::string joined(std::initializer_list<std::string_view> pieces,
                          std::string_view between = " ") {
    std::string text;
    for (const std::string_view piece : pieces)
        text += enclosed(text.empty() ? "" : between, piece);
    return text;
}

/// Whether a name from a file is `wanted`, whatever its case, and with underscores for blanks.
inline bool is_named(std::string_view name, std::string_view wanted) {
    name = trimmed(name);
    for (std::size_t at = 0; at < name.size() && at < wanted.size(); ++at)
        if ((name[at] == '_' ? ' ' : lower_case(name[at])) != wanted[at])
            return false;
    return name.size() == wanted.size();
}

/// Whether a number under the names of that property and item is a mass.
inline bool states_mass(std::string_view property, std::string_view item) {
    return is_named(property, "mass property") || is_named(property, "mass") ||
           is_named(item, "mass measure");
}

} // namespace stepmap::detail
