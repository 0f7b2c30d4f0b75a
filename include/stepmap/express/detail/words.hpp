#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap::detail {

constexpr char lower_case(char letter) noexcept {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

constexpr char upper_case(char letter) noexcept {
    return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
}

inline std::string lower_case(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        letter = lower_case(letter);
    return result;
}

inline std::string upper_case(std::string_view text) {
    std::string result(text);
    for (char& letter : result)
        letter = upper_case(letter);
    return result;
}

constexpr bool same_but_for_case(std::string_view left, std::string_view right) noexcept {
    if (left.size() != right.size())
        return false;
    for (std::size_t at = 0; at < left.size(); ++at)
        if (lower_case(left[at]) != lower_case(right[at]))
            return false;
    return true;
}

constexpr std::string_view trimmed(std::string_view text) noexcept {
    const auto is_blank = [](char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; };
    while (!text.empty() && is_blank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && is_blank(text.back()))
        text.remove_suffix(1);
    return text;
}

/// Removes and returns the first of the blank-separated `words`; empty when none is left.
constexpr std::string_view take_word(std::string_view& words) noexcept {
    words = trimmed(words);
    const std::string_view word = words.substr(0, words.find_first_of(" \n"));
    words.remove_prefix(word.size());
    return word;
}

/// The place of `word` among the blank-separated `words`, whatever its case; -1 if absent.
constexpr int index_of_word(std::string_view words, std::string_view word) noexcept {
    for (int index = 0; !words.empty(); ++index)
        if (same_but_for_case(take_word(words), word) && !word.empty())
            return index;
    return -1;
}

constexpr std::string_view word_at(std::string_view words, std::int64_t index) noexcept {
    for (; index > 0 && !words.empty(); --index)
        take_word(words);
    return index == 0 ? take_word(words) : std::string_view{};
}

} // namespace stepmap::detail
