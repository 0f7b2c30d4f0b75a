#pragma once

#include "streams.hpp"

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <numeric>
#include <string>
#include <string_view>
#include <utility>

namespace program {

/// The text between two marks, without the blanks around it; nothing if it is blank.
inline std::string enclosed(std::string before, std::string_view text,
                            std::string_view after = {}) {
    const std::size_t first = text.find_first_not_of(' ');
    return first == std::string_view::npos
               ? ""
               : before.append(text.substr(first, text.find_last_not_of(' ') + 1 - first))
                     .append(after);
}

/// The words that are not blank.
inline std::string phrase(std::initializer_list<std::string_view> words) {
    return std::accumulate(words.begin(), words.end(), std::string(),
                           [](const std::string& text, std::string_view word) {
                               return text + enclosed(text.empty() ? "" : " ", word);
                           });
}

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
