#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/cells/wording.hpp>
#include <stepmap/mim/detail/store/source_file.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>
#include <stepmap/mim/detail/text/string_decoder.hpp>
#include <stepmap/p21/detail/conflict_markers.hpp>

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
    const char* conflict = nullptr; ///< A marker of git's that did not stop the reading.
    bool needs_mending = false;     ///< Something was passed that may be for `token_mender`.

    [[nodiscard]] diagnostic place(const char* where, std::optional<instance_id> within) const {
        const mim::detail::text_position position = file->position(where);
        return {.instance = within, .line = position.line, .column = position.column};
    }

    [[noreturn]] void fail(const char* where, std::string why, const char* code = "syntax") const {
        fail_on_conflict(where);
        throw error(
            mim::detail::worded(place(where, instance), severity::error, code, std::move(why)));
    }

    /// An unfinished merge explains any fault, wherever that shows.
    void fail_on_conflict(const char* line) const {
        const char* const first = mim::detail::text_begin(file->text);
        while (line != first && !mim::detail::is_line_break(line[-1]))
            --line;
        const char* marker = find_conflict_marker(first, end);
        if (marker == nullptr && is_conflict_marker(line, end))
            marker = line;
        if (marker != nullptr)
            throw error(conflict_at(marker, severity::error));
    }

    [[nodiscard]] diagnostic conflict_at(const char* marker, severity level) const {
        return mim::detail::worded(place(marker, {}), level, "conflict-marker",
                                   "this is a conflict marker of git; finish the merge first");
    }

    void look_for_conflict(const char* first, const char* last) noexcept {
        if (conflict == nullptr)
            conflict = find_conflict_marker(first, last);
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

    /// As `peek() == mark`, but quick where only plain white space comes between.
    bool next_is(char mark) noexcept {
        const char* next = at;
        for (; next != end && *next != mark; ++next)
            if (*next != '\n' && *next != '\r' && *next != ' ')
                return peek() == mark;
        at = next;
        return next != end;
    }

    void expect(char mark) {
        if (!next_is(mark))
            fail_expecting(mark);
        ++at;
    }

    /// Passes `word`, in any case, if it is the next token or, with `open_ended`, begins that.
    bool take_word(std::string_view word, bool open_ended = false) {
        peek();
        const char* last = at;
        for (const char letter : word)
            if (mim::detail::upper_case(mim::detail::take_unbroken(last, end)) != letter)
                return false;
        if (!open_ended && last != end && (mim::detail::is_name_part(*last) || *last == '-'))
            return false;
        const std::string_view found = mim::detail::text_between(at, last);
        needs_mending = needs_mending || found.size() != word.size();
        if (mim::detail::has_lower(found))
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
        at = sign + 1;
        const instance_id id = mim::detail::take_number(at, end);
        if (at - sign > mim::detail::digits_that_always_fit)
            check_long_id(sign);
        return id;
    }

    /// Passes the string that opens at `quote`.
    const char* pass_string(const char* quote) {
        const mim::detail::string_token token = mim::detail::scan_string<Search>(quote, end);
        if (token.end == nullptr)
            fail(quote, "this string is never closed");
        if (!token.plain)
            look_for_conflict(quote, token.end);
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
            next = Search::find_in_statement(next, end);
            if (next == end)
                fail(start, "the file is cut short: what begins here has no ';'");
            if (*next == '\'') {
                // Most strings in geometry are empty, and need no search.
                const bool empty = end - next > 2 && next[1] == '\'' && next[2] == ',';
                next = empty ? next + 3 : pass_string(next);
                continue;
            }
            if (*next != ';' && !mim::detail::opens_comment(next, end)) {
                if (*next == '=')
                    fail_on_equals(start, next);
                next = pass_ignored(next);
                continue;
            }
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

    // Any other byte is left for the parser of parameters to report.
    const char* pass_ignored(const char* next) noexcept {
        if (!mim::detail::is_line_break(*next)) {
            needs_mending = needs_mending || *next == '/' || *next == '\\';
            return next + 1;
        }
        const char before = next[-1];
        while (next != end && mim::detail::is_line_break(*next))
            ++next;
        if (next == end || *next == ' ')
            return next;
        if (is_in_token(before) && is_in_token(*next))
            needs_mending = true;
        if (conflict == nullptr && is_conflict_marker(next, end))
            conflict = next;
        return next;
    }

    static bool is_in_token(char c) noexcept { return mim::detail::is_word_part(c) || c == '"'; }

    const char* pass_comment(const char* slash) {
        const char* const after = mim::detail::skip_comment(slash, end);
        if (after == nullptr)
            fail(slash, "this comment is never closed");
        look_for_conflict(slash, after);
        return after;
    }

    void check_long_id(const char* sign) const {
        const std::string_view name = mim::detail::text_between(sign, at);
        if (mim::detail::fits_id(name.substr(1)))
            return;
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
