#pragma once

#include <stepmap/express/detail/hot.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/mim/detail/text/characters.hpp>
#include <stepmap/mim/detail/text/search.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

// The lexical rules of ISO 10303-21, in one place, so that every scanning path agrees on where a
// string or a comment ends. `end` is only compared for equality: with `portable_search` it may be
// null for text that has been parsed before.
namespace stepmap::mim::detail {

inline const char* skip_digits(const char* at, const char* end) noexcept {
    while (at != end && is_digit(*at))
        ++at;
    return at;
}

/// Past a standard or `!USER` keyword; `at` itself if none starts there.
template <class Search = portable_search>
const char* skip_keyword(const char* at, const char* end) noexcept {
    const char* next = at != end && *at == '!' ? at + 1 : at;
    if (next == end || !is_name_start(*next))
        return at;
    next = Search::skip_capitals(next, end);
    while (next != end && is_name_part(*next))
        ++next;
    return next;
}

inline bool fits_id(std::string_view digits) noexcept {
    constexpr std::string_view largest = "18446744073709551615";
    while (digits.size() > largest.size() && digits.front() == '0')
        digits.remove_prefix(1);
    return digits.size() < largest.size() || (digits.size() == largest.size() && digits <= largest);
}

/// Reads and passes digits. The number has wrapped round unless `fits_id` holds for them.
inline instance_id take_number(const char*& at, const char* end) noexcept {
    const char* next = at;
    instance_id number = 0;
    for (; next != end; ++next) {
        const instance_id digit = static_cast<unsigned char>(*next) - instance_id{'0'};
        if (digit > 9)
            break;
        number = (number * 10) + digit;
    }
    at = next;
    return number;
}

inline constexpr std::ptrdiff_t digits_that_always_fit = 19;

/// Reads and passes the digits of an instance name. False if they do not fit 64 bits.
STEPMAP_DETAIL_HOT inline bool read_id(const char*& at, const char* end, instance_id& id) noexcept {
    const char* const first = at;
    id = take_number(at, end);
    return at - first <= digits_that_always_fit || fits_id(text_between(first, at));
}

inline bool opens_comment(const char* at, const char* end) noexcept {
    return at != end && *at == '/' && at + 1 != end && at[1] == '*';
}

/// Takes the next byte that is no line break; NUL at the end.
inline char take_unbroken(const char*& at, const char* end) noexcept {
    while (at != end && is_line_break(*at))
        ++at;
    return at == end ? '\0' : *at++;
}

/// Past the next unbroken `*/`. Null if a comment opens before that, or a string parameter, in
/// which it may stand.
inline const char* skip_to_lone_close(const char* at, const char* end) noexcept {
    for (; at != end; ++at) {
        const char* after = at + 1;
        if (*at == '*' && after != end && *after == '/')
            return after + 1;
        const char next = *at == '/' || *at == '(' || *at == ',' ? take_unbroken(after, end) : ' ';
        if (next == (*at == '/' ? '*' : '\''))
            break;
    }
    return nullptr;
}

/// Past the comment that opens at `at`; null if it is never closed.
inline const char* skip_comment(const char* at, const char* end) noexcept {
    for (at += 2; at != end; ++at) {
        const char* after = at + 1;
        if (*at != '*' || take_unbroken(after, end) != '/')
            continue;
        const char* next = after;
        if (after == at + 2)
            return after;
        // A line may end in `*` and the next begin with `/`; the comment's own end then follows.
        if (take_unbroken(next, end) != '*') {
            const char* const own_end = skip_to_lone_close(after, end);
            return own_end != nullptr ? own_end : after;
        }
        // Some banners open a comment on every line. In data, `*` would end its parameter.
        char follower = ' ';
        while (is_white(follower))
            follower = take_unbroken(next, end);
        if (follower == ',' || follower == ')')
            return after;
    }
    return nullptr;
}

inline const char* skip_long_trivia(const char* at, const char* end) noexcept {
    while (at != end) {
        if (is_white(*at)) {
            ++at;
            continue;
        }
        const char* after = opens_comment(at, end) ? skip_comment(at, end) : nullptr;
        if (after == nullptr)
            break;
        at = after;
    }
    return at;
}

/// Past white space and comments. Stops at a comment that is never closed.
STEPMAP_DETAIL_HOT inline const char* skip_trivia(const char* at, const char* end) noexcept {
    // Small enough to be inlined, and nearly always enough.
    if (at != end && *at == ' ')
        ++at;
    return at == end || (*at > ' ' && *at != '/') ? at : skip_long_trivia(at, end);
}

/// What a backslash in a string begins.
struct directive {
    enum class form : std::uint8_t {
        stray,      ///< Nothing that the standard knows.
        backslash,  ///< Two backslashes.
        upper_half, ///< `\S\c`
        page,       ///< `\PA\` to `\PI\`, which choose a part of ISO 8859.
        one_byte,   ///< `\X\`, which two hexadecimal digits follow.
        wide,       ///< `\X2\` or `\X4\`, which open a run of hexadecimal digits.
        wide_end,   ///< `\X0\`, which closes it.
        print       ///< `\N\` or `\F\`, which only a printer heeds.
    };
    form kind;
    char argument;
    const char* end;
};

inline directive read_directive(const char* backslash, const char* end) noexcept {
    using form = directive::form;
    const char* at = backslash + 1;
    const directive stray{form::stray, '\0', at};
    const char letter = take_unbroken(at, end);
    if (letter == '\\')
        return {form::backslash, '\0', at};
    if (letter == 'N' || letter == 'F')
        return take_unbroken(at, end) == '\\' ? directive{form::print, letter, at} : stray;
    if (letter != 'S' && letter != 'P' && letter != 'X')
        return stray;
    const char second = take_unbroken(at, end);
    if (letter == 'X' && second == '\\')
        return {form::one_byte, '\0', at};
    if (letter == 'S') {
        const char base = second == '\\' ? take_unbroken(at, end) : '\0';
        return base >= ' ' && base <= '~' ? directive{form::upper_half, base, at} : stray;
    }
    const bool known = letter == 'P' ? second >= 'A' && second <= 'I'
                                     : second == '0' || second == '2' || second == '4';
    if (!known || take_unbroken(at, end) != '\\')
        return stray;
    if (letter == 'P')
        return {form::page, second, at};
    return {second == '0' ? form::wide_end : form::wide, second, at};
}

/// Past the print directive at `at`; `at` itself if none is there.
inline const char* skip_print_directive(const char* at, const char* end) noexcept {
    if (*at != '\\')
        return at;
    const directive found = read_directive(at, end);
    return found.kind == directive::form::print ? found.end : at;
}

struct string_token {
    const char* end = nullptr; ///< Past the closing apostrophe; null if there is none.
    bool plain = true;         ///< The bytes between the apostrophes are the value.
    bool ascii = true;
};

/// Finds the end of the string that opens at `at`.
template <class Search>
string_token scan_string(const char* at, const char* end) noexcept {
    string_token token;
    for (++at; (at = Search::find_special(at, end)) != end; token.plain = false) {
        if (*at == '\'') {
            const char* after = ++at;
            if (take_unbroken(at, end) != '\'') {
                token.end = after;
                break;
            }
        } else if (*at == '\\') {
            at = read_directive(at, end).end;
        } else {
            token.ascii = token.ascii && is_ascii(*at);
            ++at;
        }
    }
    return token;
}

/// Past the string or comment that opens at `at`, or else past one byte.
template <class Search>
const char* skip_opaque(const char* at, const char* end) noexcept {
    const char* after = at + 1;
    if (*at == '\'')
        after = scan_string<Search>(at, end).end;
    else if (opens_comment(at, end))
        after = skip_comment(at, end);
    return after != nullptr ? after : end;
}

/// Past the parenthesis that closes the one at `at`; null if none does.
template <class Search>
const char* skip_parentheses(const char* at, const char* end) noexcept {
    std::size_t depth = 0;
    while ((at = Search::template find<'(', ')', '\'', '/'>(at, end)) != end) {
        if (*at == '(')
            ++depth;
        else if (*at == ')' && --depth == 0)
            return at + 1;
        at = skip_opaque<Search>(at, end);
    }
    return nullptr;
}

/// Calls `visit(instance_id)` for each `#n` of `text` outside strings and comments.
template <class Search, class Visit>
void scan_references(std::string_view text, Visit& visit) {
    const char* at = text_begin(text);
    const char* const end = text_end(text);
    while ((at = Search::template find<'#', '\'', '/'>(at, end)) != end) {
        if (*at != '#') {
            at = skip_opaque<Search>(at, end);
            continue;
        }
        const char* const digits = ++at;
        if (instance_id id = 0; read_id(at, end, id) && at != digits)
            visit(id);
    }
}

} // namespace stepmap::mim::detail
