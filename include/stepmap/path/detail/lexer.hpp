#pragma once

#include <stepmap/express/detail/name_hash.hpp>
#include <stepmap/path/path.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

enum class symbol : std::uint8_t {
    end,
    invalid,
    name,
    literal,
    arm_template,  // /MAPPING_OF(X)/, /SUPERTYPE(X)/, /SUBTYPE(X)/
    refers_to,     // ->
    referred_by,   // <-
    subtype_of,    // <=
    supertype_of,  // =>
    equals,        // =
    extended_into, // *>
    extension_of,  // <*
    open_constraint,
    open_negation,
    close_constraint,
    open_alternative,
    close_alternative,
    open_section,
    close_section,
    open_required,
    close_required,
    bar,
    star,
};

struct word {
    const char* first = "";
    std::size_t size = 0;
    name_hash hash = 0;
};

struct token {
    symbol kind = symbol::end;
    word text{};
    word second{}; ///< The attribute after a dot, or the entity of a template.
    bool indexed = false;
    std::uint16_t position = 0;
};

/// Splits a path into tokens. It runs in constant evaluation, where every call costs.
class lexer {
public:
    constexpr explicit lexer(const path& text) : text_(&text), at_(text.pieces[0]) { advance(); }

    token current{};

    constexpr void advance() {
        skip_blanks();
        current = {.text = {at_, 1}};
        const char first = *at_;
        if (first == '\0')
            current.text = {end_text, sizeof end_text - 1};
        else if ((first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z'))
            name();
        else if (first == '\'')
            string();
        else if (first == '/')
            arm_template();
        else if (first == '.' || is_digit(first) || (first == '-' && is_digit(at_[1])))
            bare_literal();
        else
            mark(first, at_[1]);
    }

private:
    static constexpr char end_text[] = "the end of the path";

    static constexpr bool is_digit(char letter) { return letter >= '0' && letter <= '9'; }

    constexpr void skip_blanks() {
        for (const char* at = at_;;) {
            const char letter = *at;
            if (letter == ' ' || letter == '\n' || letter == '\t' || letter == '\r' ||
                letter == '\\') {
                ++at;
            } else if (letter == '-' && at[1] == '-') {
                while (*at != '\n' && *at != '\0')
                    ++at;
            } else if (letter == '\0' && piece_ + 1 < path::most_pieces) {
                at = text_->pieces[++piece_];
            } else {
                at_ = at;
                return;
            }
        }
    }

    constexpr word identifier() {
        const char* const first = at_;
        const char* at = first;
        for (char letter = *at;
             (letter >= 'a' && letter <= 'z') || letter == '_' ||
             (letter >= '0' && letter <= '9') || (letter >= 'A' && letter <= 'Z');
             letter = *++at) {
        }
        at_ = at;
        return {first, static_cast<std::size_t>(at - first), hash_name(first, at)};
    }

    constexpr void name() {
        current.kind = symbol::name;
        current.text = identifier();
        if (*at_ != '.')
            return;
        ++at_;
        current.second = identifier();
        if (current.second.size == 0)
            current.kind = symbol::invalid;
        else if (*at_ == '[')
            index();
    }

    /// `[i]`, `[n]` or `[3]`. Any other bracket opens a section.
    constexpr void index() {
        const char* at = at_ + 1;
        int position = 0;
        if (*at == 'i' || *at == 'n')
            ++at;
        else
            for (; is_digit(*at); ++at)
                position = position * 10 + (*at - '0');
        if (*at != ']' || at == at_ + 1)
            return;
        current.indexed = true;
        current.position = static_cast<std::uint16_t>(position);
        at_ = at + 1;
    }

    /// A literal is written as it stands, so it is held to what needs no escape.
    constexpr void string() {
        current.kind = symbol::invalid;
        for (++at_; *at_ >= ' ' && *at_ <= '~' && *at_ != '\\'; ++at_)
            if (*at_ == '\'') {
                current.kind = symbol::literal;
                ++at_;
                break;
            }
        current.text.size = static_cast<std::size_t>(at_ - current.text.first);
    }

    constexpr void bare_literal() {
        for (++at_; *at_ == '.' || *at_ == '_' || is_digit(*at_) || (*at_ >= 'A' && *at_ <= 'Z');)
            ++at_;
        current.kind = symbol::literal;
        current.text.size = static_cast<std::size_t>(at_ - current.text.first);
    }

    constexpr void arm_template() {
        ++at_;
        current.kind = symbol::invalid;
        current.text = identifier();
        if (*at_ != '(')
            return;
        ++at_;
        current.second = identifier();
        if (at_[0] != ')' || at_[1] != '/')
            return;
        at_ += 2;
        current.kind = symbol::arm_template;
    }

    constexpr void take(symbol kind, std::size_t size = 1) {
        current.kind = kind;
        current.text.size = size;
        at_ += size;
    }

    constexpr void mark(char first, char second) {
        switch (first) {
        case '-': return second == '>' ? take(symbol::refers_to, 2) : take(symbol::invalid);
        case '=': return second == '>' ? take(symbol::supertype_of, 2) : take(symbol::equals);
        case '*': return second == '>' ? take(symbol::extended_into, 2) : take(symbol::star);
        case '!': return second == '{' ? take(symbol::open_negation, 2) : take(symbol::invalid);
        case '{': return take(symbol::open_constraint);
        case '}': return take(symbol::close_constraint);
        case '(': return take(symbol::open_alternative);
        case ')': return take(symbol::close_alternative);
        case '[': return take(symbol::open_section);
        case ']': return take(symbol::close_section);
        case '>': return take(symbol::close_required);
        case '|': return take(symbol::bar);
        case '<':
            if (second == '-')
                return take(symbol::referred_by, 2);
            if (second == '=')
                return take(symbol::subtype_of, 2);
            return second == '*' ? take(symbol::extension_of, 2) : take(symbol::open_required);
        default: return take(symbol::invalid);
        }
    }

    const path* text_;
    const char* at_;
    std::size_t piece_ = 0;
};

} // namespace stepmap::detail
