#pragma once

#include <stepmap/mim/detail/text/lexical.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::p21::detail {

/// Part 21 ignores a line break even within a token (5.2), and print directives (13). This makes a
/// copy of a text in which such breaks follow their token, and the directives are blanks. Every
/// token begins where it did, so an offset means the same in both. Strings are left to their
/// decoder.
class token_mender {
public:
    /// Empty if there is nothing to mend.
    static std::string mend(std::string_view text) {
        token_mender state(text);
        for (const char* at = mim::detail::text_begin(text); at != state.end_;)
            at = state.pass(at);
        return std::move(state.copy_);
    }

private:
    explicit token_mender(std::string_view text) : text_(text), end_(mim::detail::text_end(text)) {}

    const char* pass(const char* first) {
        using mim::detail::fastest_search;
        const char* last = first + 1;
        switch (*first) {
        case '\'': return mim::detail::skip_opaque<fastest_search>(first, end_);
        case '/': return pass_comment(first);
        case '"': last = binary_end(last); break;
        case '<': last = in_links_ ? fastest_search::find<'>'>(first, end_) : last; break;
        case '\\': last = mim::detail::skip_print_directive(first, end_); break;
        default: return mim::detail::is_word_part(*first) ? pass_word(first) : last;
        }
        close_up(first, last);
        return last != first ? last : first + 1;
    }

    const char* pass_comment(const char* slash) {
        const char* text = slash + 1;
        if (mim::detail::take_unbroken(text, end_) != '*')
            return slash + 1;
        close_up(slash, text);
        const char* const after = mim::detail::skip_comment(text - 2, end_);
        return after != nullptr ? after : end_;
    }

    const char* pass_word(const char* first) {
        const char* last = first;
        while (last != end_ &&
               (mim::detail::is_word_part(*last) || mim::detail::is_line_break(*last)))
            ++last;
        const std::string_view word = close_up(first, last);
        if (stepmap::detail::same_but_for_case(word, "ANCHOR") ||
            stepmap::detail::same_but_for_case(word, "REFERENCE"))
            in_links_ = true;
        else if (stepmap::detail::same_but_for_case(word, "ENDSEC"))
            in_links_ = false;
        return last;
    }

    [[nodiscard]] const char* binary_end(const char* at) const noexcept {
        while (at != end_) {
            const char* const next = mim::detail::skip_print_directive(at, end_);
            if (next == at && mim::detail::hex_value(*at) < 0 && !mim::detail::is_line_break(*at))
                return *at == '"' ? at + 1 : at;
            at = next != at ? next : at + 1;
        }
        return at;
    }

    // Gives the token without what is ignored in it.
    std::string_view close_up(const char* first, const char* last) {
        while (last != first && mim::detail::is_line_break(last[-1]))
            --last;
        const std::string_view written = mim::detail::text_between(first, last);
        if (mim::detail::portable_search::find<'\n', '\r', '\\'>(first, last) == last)
            return written;
        if (copy_.empty())
            copy_ = text_;
        char* const token = copy_.data() + (first - text_.data());
        char* out = token;
        std::string breaks;
        for (const char* ignored_end = first; first != last; ++first) {
            if (first >= ignored_end)
                ignored_end = mim::detail::skip_print_directive(first, last);
            if (mim::detail::is_line_break(*first))
                breaks += *first;
            else if (first >= ignored_end)
                *out++ = *first;
        }
        const std::string_view whole = mim::detail::text_between(token, out);
        breaks.insert(0, written.size() - whole.size() - breaks.size(), ' ');
        breaks.copy(out, breaks.size());
        return whole;
    }

    std::string_view text_;
    const char* end_;
    std::string copy_;
    bool in_links_ = false; ///< Only there does `<` open a URI, which may hold anything.
};

} // namespace stepmap::p21::detail
