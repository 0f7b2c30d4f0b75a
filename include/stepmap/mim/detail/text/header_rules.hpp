#pragma once

#include <stepmap/mim/detail/text/characters.hpp>

#include <cstddef>
#include <string_view>

// What ISO 10303-21, 8.2, asks of the header's values. Each gives what is wrong, or null.
namespace stepmap::mim::detail {

/// `1` and `2` are older than the standard's list, and exporters still write them.
inline const char* implementation_level_fault(std::string_view level) noexcept {
    return stepmap::detail::index_of_word("1 2 2;1 2;2 3;1 3;2 4;1 4;2 4;3", level) >= 0
               ? nullptr
               : "the implementation level is none that Part 21 defines, such as '2;1'";
}

/// Takes `mark`, unless it is NUL, and two digits, and gives their value. If they are not there or
/// exceed `most`, it takes nothing and gives -1.
inline int take_two_digits(std::string_view& text, char mark, int most) noexcept {
    const std::size_t first = mark != '\0' ? 1 : 0;
    if (text.size() < first + 2 || (first != 0 && text[0] != mark) || !is_digit(text[first]) ||
        !is_digit(text[first + 1]))
        return -1;
    const int number = ((text[first] - '0') * 10) + (text[first + 1] - '0');
    if (number > most)
        return -1;
    text.remove_prefix(first + 2);
    return number;
}

inline bool take_date(std::string_view& text) noexcept {
    const int century = take_two_digits(text, '\0', 99);
    const int year = take_two_digits(text, '\0', 99);
    const int month = take_two_digits(text, '-', 12);
    const bool leap = (year != 0 ? year : century) % 4 == 0;
    const int february = leap ? 29 : 28;
    const int days = month == 2 ? february : 30 + ((month + (month / 8)) % 2);
    return year >= 0 && month > 0 && take_two_digits(text, '-', days) > 0;
}

inline bool take_time(std::string_view& text) noexcept {
    const int hour = take_two_digits(text, 'T', 24);
    if (hour < 0 || take_two_digits(text, ':', hour == 24 ? 0 : 59) < 0 ||
        take_two_digits(text, ':', hour == 24 ? 0 : 60) < 0)
        return false;
    if (text.size() > 1 && (text[0] == '.' || text[0] == ',') && is_digit(text[1]))
        for (text.remove_prefix(1); !text.empty() && is_digit(text[0]);)
            text.remove_prefix(1);
    if (text == "Z")
        text = {};
    else if (take_two_digits(text, text.starts_with('-') ? '-' : '+', 23) >= 0)
        take_two_digits(text, text.starts_with(':') ? ':' : '\0', 59);
    return true;
}

/// An empty one passes: it is what a writer without a clock gives.
inline const char* time_stamp_fault(std::string_view stamp) noexcept {
    return stamp.empty() || (take_date(stamp) && take_time(stamp) && stamp.empty())
               ? nullptr
               : "the time stamp is no date and time of ISO 8601, such as 2024-05-17T09:30:00";
}

} // namespace stepmap::mim::detail
