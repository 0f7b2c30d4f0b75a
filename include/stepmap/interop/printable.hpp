#pragma once

#include <stepmap/mim/detail/text/utf8.hpp>

#include <string>
#include <string_view>

namespace stepmap::interop {
namespace detail {

constexpr bool is_control(char32_t code) noexcept {
    return code < 0x20 || (code >= 0x7F && code < 0xA0);
}

/// Unicode keeps these from ever being text, and XML has no way to write U+FFFE or U+FFFF.
constexpr bool is_noncharacter(char32_t code) noexcept {
    return (code >= 0xFDD0 && code <= 0xFDEF) || (code <= 0x10FFFF && (code & 0xFFFEU) == 0xFFFE);
}

inline void append_hex(const char* prefix, char32_t byte, std::string& out) {
    constexpr std::string_view digits = "0123456789abcdef";
    out += prefix;
    out += digits[(byte >> 4U) & 15U];
    out += digits[byte & 15U];
}

inline void append_json_escape(char32_t code, std::string& out) {
    const auto append_unit = [&out](char32_t unit) {
        append_hex("\\u", unit >> 8U, out);
        append_hex("", unit, out);
    };
    if (code < 0x10000)
        return append_unit(code);
    append_unit(0xD800 + ((code - 0x10000) >> 10U));
    append_unit(0xDC00 + (code & 0x3FFU));
}

} // namespace detail

/// The text made safe for a terminal, a log or XML, with each control character (C0, DEL, C1) and
/// each noncharacter (U+FFFF and the like) spelt as `\u001b`, and each byte that is not UTF-8 as
/// `\xff`. Within a JSON string the first spelling means the character itself.
inline std::string printable(std::string_view text) {
    std::string shown;
    shown.reserve(text.size());
    const char* const end = mim::detail::text_end(text);
    for (const char* at = mim::detail::text_begin(text); at != end;) {
        const char* first = at;
        const char32_t code = mim::detail::take_utf8(at, end);
        if (detail::is_control(code) || detail::is_noncharacter(code))
            detail::append_json_escape(code, shown);
        else if (mim::detail::is_scalar_value(code))
            shown.append(first, at);
        else
            for (; first != at; ++first)
                detail::append_hex("\\x", static_cast<unsigned char>(*first), shown);
    }
    return shown;
}

} // namespace stepmap::interop
