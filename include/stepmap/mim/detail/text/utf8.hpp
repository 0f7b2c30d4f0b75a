#pragma once

#include <stepmap/mim/detail/text/characters.hpp>

#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap::mim::detail {

/// How a file spells its text, which is held as UTF-8 if it was UTF-16.
enum class code_units : std::uint8_t { bytes, utf16_little, utf16_big };

inline constexpr std::string_view utf8_mark = "\xEF\xBB\xBF";
inline constexpr char32_t replacement_character = 0xFFFD;
inline constexpr char32_t no_character = 0xFFFFFFFF;

constexpr bool is_high_surrogate(char32_t code) noexcept {
    return code >= 0xD800 && code < 0xDC00;
}
constexpr bool is_low_surrogate(char32_t code) noexcept {
    return code >= 0xDC00 && code < 0xE000;
}

constexpr bool is_scalar_value(char32_t code) noexcept {
    return code < 0xD800 || (code >= 0xE000 && code <= 0x10FFFF);
}

constexpr char32_t join_surrogates(char32_t high, char32_t low) noexcept {
    return 0x10000 + ((high - 0xD800) << 10U) + (low - 0xDC00);
}

inline void append_utf8(char32_t code, std::string& out) {
    if (code < 0x80) {
        out += static_cast<char>(code);
        return;
    }
    unsigned trailing = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
    out += static_cast<char>(((0xFF80U >> trailing) & 0xFFU) | (code >> (6 * trailing)));
    while (trailing-- != 0)
        out += static_cast<char>(0x80U | ((code >> (6 * trailing)) & 0x3FU));
}

/// Takes one sequence, or else one byte and gives `no_character`. Surrogates come through, so that
/// broken UTF-16 survives; test the result with `is_scalar_value`.
inline char32_t take_utf8(const char*& at, const char* end) noexcept {
    const auto lead = static_cast<unsigned char>(*at++);
    if (lead < 0x80)
        return lead;
    if (lead < 0xC2 || lead > 0xF4)
        return no_character;
    const unsigned trailing = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
    char32_t code = lead & (0x3FU >> trailing);
    const char* next = at;
    for (unsigned count = 0; count != trailing; ++count, ++next) {
        if (next == end || (static_cast<unsigned char>(*next) & 0xC0U) != 0x80)
            return no_character;
        code = (code << 6U) | (static_cast<unsigned char>(*next) & 0x3FU);
    }
    const bool overlong = (trailing == 2 && code < 0x800) || (trailing == 3 && code < 0x10000);
    if (overlong || code > 0x10FFFF)
        return no_character;
    at = next;
    return code;
}

inline bool is_utf8(std::string_view text) noexcept {
    for (const char* at = text_begin(text); at != text_end(text);)
        if (!is_scalar_value(take_utf8(at, text_end(text))))
            return false;
    return true;
}

} // namespace stepmap::mim::detail
