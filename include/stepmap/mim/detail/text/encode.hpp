#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>
#include <stepmap/mim/detail/text/utf8.hpp>

#include <array>
#include <charconv>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>

namespace stepmap::mim::detail {

/// Appends the characters from `at` up to the next printable ASCII one as `\X2\` and `\X4\` runs.
inline bool encode_unprintable(const char*& at, const char* end, std::string& out) {
    unsigned open_digits = 0;
    while (at != end && (*at < ' ' || *at > '~')) {
        const char32_t code = take_utf8(at, end);
        if (!is_scalar_value(code))
            return false;
        const unsigned digits = code > 0xFFFF ? 8 : 4;
        if (digits != open_digits) {
            out += open_digits != 0 ? "\\X0\\" : "";
            out += digits == 4 ? "\\X2\\" : "\\X4\\";
            open_digits = digits;
        }
        for (unsigned left = digits; left-- != 0;)
            out += hex_digit((code >> (4 * left)) & 0xFU);
    }
    out += "\\X0\\";
    return true;
}

/// Appends a 7-bit string with its apostrophes. On invalid UTF-8 appends nothing and gives false.
inline bool encode_string(std::string_view utf8, std::string& out) {
    const auto size_before = out.size();
    const char* at = text_begin(utf8);
    const char* const end = text_end(utf8);
    out += '\'';
    while (at != end) {
        const char* const run = at;
        at = fastest_search::find_special(at, end);
        out += text_between(run, at);
        if (at == end)
            break;
        if (*at == '\'' || *at == '\\') {
            out.append(2, *at++);
        } else if (!encode_unprintable(at, end, out)) {
            out.resize(size_before);
            return false;
        }
    }
    out += '\'';
    return true;
}

/// Appends the shortest real that reads back equal. On NaN or infinity gives false.
inline bool encode_real(double number, std::string& out) {
    constexpr double largest = (std::numeric_limits<double>::max)();
    const bool finite = number >= -largest && number <= largest;
    if (!finite)
        return false;
    std::array<char, 32> buffer{};
    const char* const last =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr;
    const char* const exponent = portable_search::find<'e'>(buffer.data(), last);
    out += text_between(buffer.data(), exponent);
    if (portable_search::find<'.'>(buffer.data(), exponent) == exponent)
        out += '.';
    if (exponent != last) {
        out += 'E';
        out += text_between(exponent + 1, last);
    }
    return true;
}

inline void encode_integer(std::int64_t number, std::string& out) {
    std::array<char, 24> buffer{};
    char* const first = buffer.data();
    out += text_between(first, std::to_chars(first, first + buffer.size(), number).ptr);
}

inline void encode_reference(instance_id id, std::string& out) {
    std::array<char, 24> buffer{'#'};
    char* const first = buffer.data();
    out += text_between(first, std::to_chars(first + 1, first + buffer.size(), id).ptr);
}

} // namespace stepmap::mim::detail
