#pragma once

#include <array>
#include <charconv>
#include <string>

namespace stepmap::detail {

/// A number for people: fifteen digits at most, which hides the noise of arithmetic.
inline std::string number_text(double number) {
    constexpr int precision = 15;
    std::array<char, 32> digits{};
    // The sum makes a negative zero the zero that it equals.
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number + 0.0,
                                         std::chars_format::general, precision)
                               .ptr};
}

/// With as many digits as tell it from its neighbours.
inline std::string exact_number_text(double number) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

} // namespace stepmap::detail
