#pragma once

#include <stepmap/mim/detail/text/characters.hpp>

#include <charconv>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <system_error>

// Each function reads a real or an integer of Part 21, without a leading '+'. It gives false, and
// leaves `out` alone, if the number is too large for a `double` or so small that it would be zero.
namespace stepmap::mim::detail {

/// For libc++, whose `from_chars` takes a `double` only from version 20. `strtod` is given digits
/// and an exponent, but no decimal point, which is all that a locale changes.
inline bool read_real_by_strtod(const char* at, const char* end, double& out) noexcept {
    constexpr std::size_t most_digits = 768; // Of any further ones, only a non-zero one matters.
    char text[most_digits + 32]{'0'};
    char* const first_digit = text + 1;
    char* last = first_digit;
    std::int64_t exponent = 0;
    const bool negative = at != end && *at == '-';
    at += negative ? 1 : 0;
    for (bool in_fraction = false; at != end && (is_digit(*at) || *at == '.'); ++at) {
        if (*at == '.') {
            in_fraction = true;
            continue;
        }
        exponent -= in_fraction ? 1 : 0;
        if (last == first_digit + most_digits + 1) {
            last[-1] = *at != '0' ? '1' : last[-1];
            ++exponent;
        } else if (*at != '0' || last != first_digit) {
            *last++ = *at;
        }
    }
    const bool is_zero = last == first_digit;

    constexpr std::int64_t far_beyond = std::int64_t{1} << 40U; // Any token is shorter.
    std::int64_t stated = 0;
    bool downward = false;
    for (; at != end; ++at) {
        downward = downward || *at == '-';
        if (is_digit(*at) && stated < far_beyond)
            stated = (stated * 10) + (*at - '0');
    }
    *last++ = 'e';
    std::to_chars(last, text + sizeof text - 1, exponent + (downward ? -stated : stated));

    const double size = std::strtod(text, nullptr);
    if (size > (std::numeric_limits<double>::max)() || (size == 0 && !is_zero))
        return false;
    out = negative ? -size : size;
    return true;
}

inline bool read_real(const char* at, const char* end, double& out) noexcept {
#ifdef __cpp_lib_to_chars
    return std::from_chars(at, end, out).ec == std::errc{};
#else
    return read_real_by_strtod(at, end, out);
#endif
}

} // namespace stepmap::mim::detail
