#pragma once

#include <stepmap/mim/detail/text/characters.hpp>
#include <stepmap/mim/detail/text/search.hpp>

#include <cstddef>

namespace stepmap::p21::detail {

/// Whether the line at `line` is one of those that git puts round the sides of a conflict.
inline bool is_conflict_marker(const char* line, const char* end) noexcept {
    constexpr std::ptrdiff_t marker_width = 7;
    if (end - line < marker_width || (*line != '<' && *line != '>' && *line != '|' && *line != '='))
        return false;
    const char* after = line;
    while (after != end && *after == *line)
        ++after;
    return after - line == marker_width && (after == end || mim::detail::is_white(*after));
}

/// The first such line; null if there is none. A row of `=` is passed over, since it may underline
/// a heading in a comment.
inline const char* find_conflict_marker(const char* at, const char* end) noexcept {
    for (; at != end; at += at != end ? 1 : 0) {
        if (*at != '=' && is_conflict_marker(at, end))
            return at;
        at = mim::detail::fastest_search::find<'\n', '\r'>(at, end);
    }
    return nullptr;
}

} // namespace stepmap::p21::detail
