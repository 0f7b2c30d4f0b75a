#pragma once

#include <algorithm>
#include <compare>
#include <string_view>
#include <utility>

namespace stepmap::detail {

/// Runs of digits compare as numbers, and all else by character: 9 < 10, and A9 < A010.
inline std::strong_ordering compare_serials(std::string_view one, std::string_view other) {
    const auto take_number = [](std::string_view& text) {
        std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
        text.remove_prefix(digits.size());
        digits.remove_prefix((std::min)(digits.find_first_not_of('0'), digits.size()));
        return std::pair(digits.size(), digits);
    };
    const auto is_digit = [](char letter) { return letter >= '0' && letter <= '9'; };
    while (!one.empty() && !other.empty()) {
        if (is_digit(one[0]) && is_digit(other[0])) {
            if (const std::strong_ordering order = take_number(one) <=> take_number(other);
                std::is_neq(order))
                return order;
        } else if (one[0] != other[0]) {
            break;
        } else {
            one.remove_prefix(1);
            other.remove_prefix(1);
        }
    }
    return one <=> other;
}

} // namespace stepmap::detail
