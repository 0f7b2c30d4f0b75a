#pragma once

#include <cstddef>

namespace stepmap {

/// A string literal as a template argument, as in `entity<"product">`.
template <std::size_t N>
struct fixed_string {
    char text[N]{};

    constexpr fixed_string() = default;
    constexpr fixed_string(const char (&literal)[N]) {
        for (std::size_t at = 0; at < N; ++at)
            text[at] = literal[at];
    }
};

} // namespace stepmap
