#pragma once

#include "streams.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace program {

/// Indented text under headings. A heading is printed only if something stands under it.
class outline {
public:
    void heading(std::string title) { pending_ = std::move(title); }

    /// Past some depth the level is given as a number, which keeps the text linear in size.
    void line(std::size_t depth, std::string_view text) {
        constexpr std::size_t deepest = 20;
        if (!pending_.empty())
            text_ += (text_.empty() ? "" : "\n") + printable(std::exchange(pending_, {})) + '\n';
        text_.append(2 * std::min(depth, deepest), ' ');
        if (depth > deepest)
            text_ += "[level " + std::to_string(depth - 1) + "] ";
        text_ += printable(text) + '\n';
    }

    [[nodiscard]] std::string take() { return std::move(text_); }

private:
    std::string text_;
    std::string pending_;
};

} // namespace program
