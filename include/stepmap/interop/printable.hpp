#pragma once

#include <stepmap/mim/detail/text/utf8.hpp>

#include <string>
#include <string_view>

namespace stepmap::interop {
namespace detail {

constexpr bool is_control(char32_t code) noexcept {
    return code < 0x20 || (code >= 0x7F && code < 0xA0);
}

inline void append_hex(const char* prefix, char32_t byte, std::string& out) {
    constexpr std::string_view digits = "0123456789abcdef";
    out += prefix;
    out += digits[(byte >> 4U) & 15U];
    out += digits[byte & 15U];
}

} // namespace detail

/// The text made safe for a terminal or a log,
/// with each control character (C0, DEL, C1) spelt as `\u001b`, and each byte that is not
/// UTF-8 as `\xff`. Within a JSON string the first spelling means the character itself.
inline std::string printable(std::string_view text) {
    std::string shown;
    shown.reserve(text.size());
    const char* const end = mim::detail::text_end(text);
    for (const char* at = mim::detail::text_begin(text); at != end;) {
        const char* first = at;
        const char32_t code = mim::detail::take_utf8(at, end);
        if (detail::is_control(code))
            detail::append_hex("\\u00", code, shown);
        else if (mim::detail::is_scalar_value(code))
            shown.append(first, at);
        else
            for (; first != at; ++first)
                detail::append_hex("\\x", static_cast<unsigned char>(*first), shown);
    }
    return shown;
}

} // namespace stepmap::interop
