#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/cells/wording.hpp>
#include <stepmap/mim/detail/store/source_file.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>
#include <stepmap/mim/detail/text/string_decoder.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::p21::detail {

/// How often a habit of the exporter was seen, and where first.
struct habit {
    const char* first = nullptr;
    std::optional<instance_id> instance;
    std::size_t count = 0;
};

/// A place in a file that is being read: it moves over tokens and whole statements, and words the
/// syntax errors.
template <class Search>
struct cursor {
    const mim::detail::source_file* file;
    const char* at;
    const char* end;
    std::optional<instance_id> instance{}; ///< The one being read.
    habit lower_case{};
    habit foreign_bytes{};

    [[nodiscard]] diagnostic place(const char* where, std::optional<instance_id> within) const {
        const mim::detail::text_position position = file->position(where);
        return {.instance = within, .line = position.line, .column = position.column};
    }

    [[noreturn]] void fail(const char* where, std::string why, const char* code = "syntax") const {
        throw error(
            mim::detail::worded(place(where, instance), severity::error, code, std::move(why)));
    }

    [[noreturn]] void fail_expecting(std::string_view wanted) const {
        if (mim::detail::opens_comment(at, end))
            fail(at, "this comment is never closed");
        const std::string expected = "expected " + std::string(wanted);
        fail(at, at == end ? "the file is cut short: " + expected : expected);
    }

    [[noreturn]] void fail_expecting(char mark) const {
        fail_expecting(std::string{'\'', mark, '\''});
    }

    void note(habit& seen, const char* where) const noexcept {
        if (seen.count++ == 0) {
            seen.first = where;
            seen.instance = instance;
        }
    }

    /// Moves to the next token and gives its first byte; NUL at the end.
    char peek() noexcept {
        at = mim::detail::skip_trivia(at, end);
        return at == end ? '\0' : *at;
    }

    void expect(char mark) {
        if (peek() != mark)
            fail_expecting(mark);
        ++at;
    }

    /// Passes `word`, in any case, if it is the next token.
    bool take_word(std::string_view word) {
        peek();
        const char* last = at;
        while (last != end && (mim::detail::is_name_part(*last) || *last == '-'))
            ++last;
        const std::string_view found = mim::detail::text_between(at, last);
        if (found.size() != word.size() || mim::detail::upper_case(found) != word)
            return false;
        if (found != word)
            note(lower_case, at);
        at = last;
        return true;
    }

    /// Passes `ENDSEC;` if that comes next, and gives where it began; else null.
    const char* take_section_end() {
        peek();
        const char* const word = at;
        if (!take_word("ENDSEC"))
            return nullptr;
        expect(';');
        return word;
    }

    /// Passes the digits, if any, that follow the `#` at `sign`.
    instance_id take_id(const char* sign) {
        instance_id id = 0;
        at = sign + 1;
        if (!mim::detail::read_id(at, end, id))
            fail_on_large_id(sign);
        return id;
    }

    /// Passes the string that opens at `quote`.
    const char* pass_string(const char* quote) {
        const mim::detail::string_token token = mim::detail::scan_string<Search>(quote, end);
        if (token.end == nullptr)
            fail(quote, "this string is never closed");
        const bool usual_end = token.end != end && (*token.end == ',' || *token.end == ')');
        if (!token.ascii || !usual_end)
            examine_string(mim::detail::text_between(quote, token.end), token.ascii);
        return token.end;
    }

    /// Passes the `;` of the statement that began at `start`, and gives its text from here to its
    /// last parenthesis.
    std::string_view take_body(const char* start) {
        const char* const first = at;
        const char* content_end = first;
        const char* comment_end = first;
        for (const char* next = first;;) {
            next = Search::template find<';', '\'', '=', '/'>(next, end);
            if (next == end)
                fail(start, "the file is cut short: what begins here has no ';'");
            if (*next == '\'') {
                // Most strings in geometry are empty, and need no search.
                const bool empty = end - next > 2 && next[1] == '\'' && next[2] == ',';
                next = empty ? next + 3 : pass_string(next);
                continue;
            }
            if (*next == '/' && !mim::detail::opens_comment(next, end)) {
                ++next; // Left for the parser of parameters to report.
                continue;
            }
            if (*next == '=')
                fail_on_equals(start, next);
            if (const char* last = before_white(next, comment_end); last != comment_end)
                content_end = last;
            if (*next == ';') {
                if (content_end == first || content_end[-1] != ')')
                    fail(start, "what begins here does not end in \");\"");
                at = next + 1;
                return mim::detail::text_between(first, content_end);
            }
            next = comment_end = pass_comment(next);
        }
    }

private:
    static const char* before_white(const char* from, const char* limit) noexcept {
        while (from != limit && mim::detail::is_white(from[-1]))
            --from;
        return from;
    }

    const char* pass_comment(const char* slash) const {
        const char* const after = mim::detail::skip_comment(slash, end);
        if (after == nullptr)
            fail(slash, "this comment is never closed");
        return after;
    }

    [[noreturn]] void fail_on_large_id(const char* sign) const {
        const std::string_view name = mim::detail::text_between(sign, at);
        fail(sign,
             "the id " + std::string(name.substr(0, mim::detail::longest_quoted)) +
                 (name.size() > mim::detail::longest_quoted ? "..." : "") + " does not fit 64 bits",
             "id-too-large");
    }

    [[noreturn]] void fail_on_equals(const char* start, const char* equals) const {
        fail(equals, "unexpected '=': what begins on line " +
                         std::to_string(file->position(start).line) +
                         " lacks its ';' or an apostrophe");
    }

    void examine_string(std::string_view token, bool ascii) {
        const char* const start = token.data();
        // After a lost apostrophe, the "string" runs over instances and ends where one begins.
        const char* const next = mim::detail::skip_trivia(mim::detail::text_end(token), end);
        if (next != end && *next != ',' && *next != ')' && token.find(';') != token.npos)
            fail(start, "this string is not closed where it should be: it runs to line " +
                            std::to_string(file->position(next).line) +
                            ", so an apostrophe is lost or not doubled");
        std::string text;
        if (!ascii &&
            mim::detail::string_decoder::decode(token, file->raw_bytes, text).foreign_bytes)
            note(foreign_bytes, start);
    }
};

} // namespace stepmap::p21::detail
