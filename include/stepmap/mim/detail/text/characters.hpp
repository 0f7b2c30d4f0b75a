#pragma once

#include <stepmap/express/detail/words.hpp>

#include <cstddef>
#include <string_view>

namespace stepmap::mim::detail {

using stepmap::detail::lower_case;
using stepmap::detail::upper_case;

constexpr bool is_digit(char c) noexcept {
    return c >= '0' && c <= '9';
}
constexpr bool is_lower(char c) noexcept {
    return c >= 'a' && c <= 'z';
}
constexpr bool is_upper(char c) noexcept {
    return c >= 'A' && c <= 'Z';
}
constexpr bool is_name_start(char c) noexcept {
    return is_upper(c) || is_lower(c) || c == '_';
}
constexpr bool is_name_part(char c) noexcept {
    return is_name_start(c) || is_digit(c);
}
/// Whether `c` may be in a keyword, an id, a number or an enumeration value.
constexpr bool is_word_part(char c) noexcept {
    return is_name_part(c) || c == '.' || c == '-' || c == '+' || c == '#' || c == '@' || c == '!';
}
constexpr bool is_line_break(char c) noexcept {
    return c == '\n' || c == '\r';
}
constexpr bool is_white(char c) noexcept {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_ascii(char c) noexcept {
    return static_cast<unsigned char>(c) < 0x80;
}

/// The value of a hexadecimal digit in either case, or -1.
constexpr int hex_value(char c) noexcept {
    if (is_digit(c))
        return c - '0';
    const char letter = upper_case(c);
    return letter >= 'A' && letter <= 'F' ? letter - 'A' + 10 : -1;
}

constexpr char hex_digit(unsigned nibble) noexcept {
    return static_cast<char>(nibble < 10 ? '0' + nibble : 'A' + (nibble - 10));
}

constexpr std::string_view text_between(const char* first, const char* last) noexcept {
    return {first, static_cast<std::size_t>(last - first)};
}

constexpr const char* text_begin(std::string_view text) noexcept {
    return text.data();
}
constexpr const char* text_end(std::string_view text) noexcept {
    return text.data() + text.size();
}

constexpr bool has_lower(std::string_view text) noexcept {
    bool found = false;
    for (const char c : text)
        found = found || is_lower(c);
    return found;
}

} // namespace stepmap::mim::detail
