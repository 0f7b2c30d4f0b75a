#pragma once

#include <stepmap/mim/detail/text/utf8.hpp>

#include <cstddef>
#include <string>
#include <string_view>

// UTF-16 is held as UTF-8. A lone surrogate is held as if it were a character, so that converting
// back gives the same bytes.
namespace stepmap::p21::detail {

using mim::detail::code_units;

/// Tells UTF-16 by its byte-order mark, or by the zero half of its first two ASCII characters.
inline code_units code_units_of(std::string_view bytes) noexcept {
    if (bytes.size() < 4)
        return code_units::bytes;
    const auto zero = [&](std::size_t at) { return bytes[at] == '\0'; };
    if (bytes.starts_with("\xFF\xFE") || (!zero(0) && zero(1) && !zero(2) && zero(3)))
        return code_units::utf16_little;
    if (bytes.starts_with("\xFE\xFF") || (zero(0) && !zero(1) && zero(2) && !zero(3)))
        return code_units::utf16_big;
    return code_units::bytes;
}

/// Ignores a last odd byte.
inline std::string from_utf16(std::string_view bytes, code_units order) {
    const std::size_t high = order == code_units::utf16_big ? 0 : 1;
    const auto unit = [&](std::size_t index) {
        return static_cast<char32_t>((static_cast<unsigned char>(bytes[(2 * index) + high]) * 256) +
                                     static_cast<unsigned char>(bytes[(2 * index) + 1 - high]));
    };
    const std::size_t count = bytes.size() / 2;
    std::string text;
    text.reserve(count + (count / 16));
    for (std::size_t index = 0; index != count; ++index) {
        char32_t code = unit(index);
        if (mim::detail::is_high_surrogate(code) && index + 1 != count &&
            mim::detail::is_low_surrogate(unit(index + 1)))
            code = mim::detail::join_surrogates(code, unit(++index));
        mim::detail::append_utf8(code, text);
    }
    return text;
}

inline void append_utf16(char32_t code, code_units order, std::string& out) {
    const auto append_unit = [&](char32_t unit) {
        const auto high = static_cast<char>(unit >> 8U);
        const auto low = static_cast<char>(unit & 0xFFU);
        out += order == code_units::utf16_big ? high : low;
        out += order == code_units::utf16_big ? low : high;
    };
    if (code == mim::detail::no_character) {
        append_unit(mim::detail::replacement_character);
    } else if (code > 0xFFFF) {
        append_unit(0xD800 + ((code - 0x10000) >> 10U));
        append_unit(0xDC00 + (code & 0x3FFU));
    } else {
        append_unit(code);
    }
}

} // namespace stepmap::p21::detail
