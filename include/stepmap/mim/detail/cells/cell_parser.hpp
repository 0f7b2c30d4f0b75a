#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/detail/hot.hpp>
#include <stepmap/mim/detail/cells/cell.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stepmap::mim::detail {

/// Where a body departs from the standard; each place is null if there is none.
struct parse_findings {
    const char* fault = nullptr;
    const char* code = nullptr;
    const char* message = nullptr;
    const char* lower_case = nullptr;
    const char* loose_real = nullptr;
};

/// Splits the body of an instance into cells, without recursion. `Targets::find(id)` gives the
/// slot that a reference names.
template <class Targets>
class cell_parser {
public:
    /// Appends to `out`, or on a fault leaves it as it was.
    static parse_findings parse(std::string_view body, const Targets& targets, std::size_t nesting,
                                buffer<cell>& out) {
        const std::size_t size_before = out.size();
        cell_parser state(body, targets, nesting, out);
        if (!state.read_instance())
            out.resize(size_before);
        return state.findings_;
    }

private:
    cell_parser(std::string_view body, const Targets& targets, std::size_t nesting,
                buffer<cell>& out)
        : at_(text_begin(body)), end_(text_end(body)), targets_(&targets), out_(&out),
          nesting_(nesting) {}

    [[nodiscard]] char peek() const noexcept { return at_ == end_ ? '\0' : *at_; }

    STEPMAP_DETAIL_HOT char peek_token() noexcept {
        at_ = skip_trivia(at_, end_);
        return peek();
    }

    bool fail(const char* message, const char* code = "syntax") noexcept {
        findings_.fault = at_;
        findings_.code = code;
        findings_.message = message;
        return false;
    }

    void note_lower_case(const char* first) noexcept {
        if (findings_.lower_case == nullptr && has_lower(text_between(first, at_)))
            findings_.lower_case = first;
    }

    // Field by field: copying a cell that was just built on the stack stalls the processor.
    STEPMAP_DETAIL_HOT void push(const char* text, std::size_t link, cell_kind kind,
                                 bool plain = false) {
        cell& added = out_->add();
        added.text = text;
        added.link = static_cast<std::uint32_t>(link);
        added.kind = kind;
        added.plain = plain;
    }

    bool push_token(const char* first, cell_kind kind, bool plain = false) {
        push(first, static_cast<std::size_t>(at_ - first), kind, plain);
        return true;
    }

    bool read_instance() {
        if (peek() == '(') {
            ++at_;
            peek_token();
            while (read_part() && peek_token() != ')') {
            }
            if (findings_.fault != nullptr)
                return false;
            ++at_;
        } else if (!read_part()) {
            return false;
        }
        return skip_trivia(at_, end_) == end_ || fail("expected ';' after the last parameter");
    }

    bool read_part() {
        depth_ = 0;
        open_ = out_->size();
        if (!open_named(cell_kind::part, "expected an entity name"))
            return false;
        while (depth_ != 0) {
            const std::size_t depth_before = depth_;
            const bool empty = peek_token() == ')' && open_ + 1 == out_->size() && !in_typed();
            if (!empty && !read_value())
                return false;
            if (depth_ == depth_before && !read_separators())
                return false;
        }
        return true;
    }

    [[nodiscard]] bool in_typed() const noexcept { return (*out_)[open_].kind == cell_kind::typed; }

    // While a cell is open, its link is the distance back to the one that holds it.
    bool open(const char* text, cell_kind kind) {
        if (depth_ > nesting_)
            return fail("lists are nested deeper than limits::nesting", "limit-nesting");
        const std::size_t index = out_->size();
        push(text, index - open_, kind);
        open_ = index;
        ++depth_;
        ++at_;
        return true;
    }

    bool open_named(cell_kind kind, const char* otherwise) {
        const char* const first = at_;
        at_ = skip_keyword<fastest_search>(at_, end_);
        if (at_ == first)
            return fail(otherwise);
        if (kind == cell_kind::typed) // Entity names are checked when the file is read.
            note_lower_case(first);
        return peek_token() == '(' ? open(first, kind) : fail("expected '(' after a keyword");
    }

    STEPMAP_DETAIL_HOT bool read_separators() {
        while (peek_token() == ')') {
            ++at_;
            cell& closed = (*out_)[open_];
            const std::size_t holder = open_ - closed.link;
            closed.link = static_cast<std::uint32_t>(out_->size() - open_ - 1);
            open_ = holder;
            if (--depth_ == 0)
                return true;
        }
        if (in_typed())
            return fail("expected ')': a typed parameter holds one value");
        if (peek() != ',')
            return fail("expected ',' or ')'");
        ++at_;
        return true;
    }

    STEPMAP_DETAIL_HOT bool read_value() {
        const char first = peek();
        switch (first) {
        case '#': return read_reference();
        case '\'': return read_string();
        case '(': return open(at_, cell_kind::list);
        case '$': return push_token(at_++, cell_kind::unset);
        case '*': return push_token(at_++, cell_kind::derived);
        case '"': return read_binary();
        case '.': return at_ + 1 != end_ && is_digit(at_[1]) ? read_number() : read_enumeration();
        case '@': return fail_on_named_value();
        default: break;
        }
        if (is_digit(first) || first == '-' || first == '+')
            return read_number();
        return open_named(cell_kind::typed, "expected a parameter");
    }

    bool fail_on_named_value() noexcept {
        return fail("value instances and named constants are not decoded", "unsupported-value");
    }

    bool read_reference() {
        const char* after = at_ + 1;
        instance_id id = 0;
        if (!read_id(after, end_, id))
            return fail("the id in this reference does not fit 64 bits", "id-too-large");
        if (after == at_ + 1)
            return after != end_ && is_name_start(*after) ? fail_on_named_value()
                                                          : fail("expected digits after '#'");
        push(at_, targets_->find(id), cell_kind::reference);
        at_ = after;
        return true;
    }

    bool read_string() {
        const char* const first = at_;
        const string_token token = scan_string<fastest_search>(at_, end_);
        if (token.end == nullptr)
            return fail("this string is never closed");
        at_ = token.end;
        return push_token(first, cell_kind::string, token.plain);
    }

    bool read_enumeration() {
        const char* const first = at_++;
        if (!is_name_start(peek()))
            return fail("expected an enumeration value after '.'");
        at_ = skip_keyword(at_, end_);
        if (peek() != '.')
            return fail("expected '.' after an enumeration value");
        ++at_;
        note_lower_case(first);
        return push_token(first, cell_kind::enumeration);
    }

    bool read_binary() {
        const char* const first = at_++;
        const char padding = peek();
        if (padding < '0' || padding > '3')
            return fail("a binary begins with a digit from 0 to 3");
        while (hex_value(peek()) >= 0)
            ++at_;
        if (peek() != '"' || (padding != '0' && at_ == first + 2))
            return fail("expected a hexadecimal digit");
        ++at_;
        note_lower_case(first);
        return push_token(first, cell_kind::binary);
    }

    bool take_digits() noexcept {
        const char* const first = at_;
        at_ = skip_digits(at_, end_);
        return at_ != first;
    }

    bool take(char one, char other) noexcept {
        const bool found = peek() == one || peek() == other;
        at_ += found ? 1 : 0;
        return found;
    }

    bool read_number() {
        const char* const first = at_;
        take('+', '-');
        const bool whole = take_digits();
        const bool point = take('.', '.');
        const bool fraction = point && take_digits();
        if (!whole && !fraction)
            return fail("expected a digit");
        const bool small_e = peek() == 'e';
        if (take('E', 'e')) {
            take('+', '-');
            if (!take_digits())
                return fail("expected the digits of an exponent");
        } else if (!point) {
            return push_token(first, cell_kind::integer);
        }
        if ((small_e || !whole || !point) && findings_.loose_real == nullptr)
            findings_.loose_real = first;
        return push_token(first, cell_kind::real);
    }

    const char* at_;
    const char* end_;
    const Targets* targets_;
    buffer<cell>* out_;
    std::size_t nesting_;
    std::size_t open_ = 0;
    std::size_t depth_ = 0;
    parse_findings findings_;
};

} // namespace stepmap::mim::detail
