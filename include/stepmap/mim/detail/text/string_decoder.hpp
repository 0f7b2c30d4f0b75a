#pragma once

#include <stepmap/mim/detail/text/charset.hpp>
#include <stepmap/mim/detail/text/code_pages.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>
#include <stepmap/mim/detail/text/utf8.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace stepmap::mim::detail {

/// What had to be repaired or guessed in one string.
struct string_faults {
    bool stray_backslash = false;
    bool loose_escape = false;
    bool control_character = false;
    bool foreign_bytes = false;

    [[nodiscard]] bool any_in_syntax() const noexcept {
        return stray_backslash || loose_escape || control_character;
    }
};

/// Turns one string token into UTF-8.
class string_decoder {
public:
    /// Appends the value of `token`, which includes its apostrophes, to `out`.
    static string_faults decode(std::string_view token, const charset& raw, std::string& out) {
        token = token.substr(1, token.size() - 2);
        std::string unbroken;
        if (portable_search::find<'\r', '\n'>(text_begin(token), text_end(token)) !=
            text_end(token)) {
            for (const char c : token)
                if (!is_line_break(c))
                    unbroken += c;
            token = unbroken;
        }
        string_decoder state(token, raw, out);
        while (state.at_ != state.end_)
            state.read_next();
        return state.faults_;
    }

private:
    string_decoder(std::string_view text, const charset& raw, std::string& out)
        : at_(text_begin(text)), end_(text_end(text)), raw_(&raw), out_(&out) {}

    void read_next() {
        if (*at_ == '\\') {
            read_escape();
        } else if (*at_ == '\'') {
            *out_ += *at_++;
            if (at_ != end_ && *at_ == '\'')
                ++at_;
        } else {
            read_run();
        }
    }

    void read_run() {
        const char* const first = at_;
        bool ascii = true;
        while (at_ != end_ && *at_ != '\\' && *at_ != '\'') {
            if (!is_ascii(*at_))
                ascii = false;
            else if (*at_ < ' ' || *at_ > '~')
                faults_.control_character = true;
            at_ += raw_->step(text_between(at_, end_));
        }
        if (ascii)
            *out_ += text_between(first, at_);
        else if (!raw_->append(text_between(first, at_), *out_))
            faults_.foreign_bytes = true;
    }

    void read_escape() {
        using form = directive::form;
        const directive found = read_directive(at_, end_);
        const char* const first = at_;
        at_ = found.end;
        bool understood = true;
        switch (found.kind) {
        case form::backslash: *out_ += '\\'; break;
        case form::page: page_ = iso_8859[static_cast<std::size_t>(found.argument - 'A')]; break;
        case form::upper_half: read_upper_half(found.argument); break;
        case form::one_byte: understood = read_one_byte(); break;
        case form::wide: understood = read_wide(found.argument == '2' ? 4 : 8); break;
        case form::print: break;
        case form::wide_end:
        case form::stray: understood = false; break;
        }
        if (!understood) {
            *out_ += text_between(first, found.end);
            faults_.stray_backslash = true;
        }
    }

    void read_upper_half(char base) {
        const char32_t code = page_[static_cast<unsigned char>(base)];
        faults_.loose_escape = faults_.loose_escape || code == replacement_character;
        append_utf8(code, *out_);
    }

    bool read_one_byte() {
        if (end_ - at_ < 2 || hex_value(at_[0]) < 0 || hex_value(at_[1]) < 0)
            return false;
        append_utf8(take_hex(2), *out_);
        return true;
    }

    bool read_wide(std::ptrdiff_t width) {
        constexpr std::string_view closing = "\\X0\\";
        const char* last = at_;
        std::ptrdiff_t digits = 0;
        while (last != end_) {
            const char* const next = digits % width == 0 ? skip_print_directive(last, end_) : last;
            if (next == last && hex_value(*last) < 0)
                break;
            digits += next == last ? 1 : 0;
            last = next == last ? last + 1 : next;
        }
        if (digits % width != 0 || !text_between(last, end_).starts_with(closing))
            return false;
        faults_.loose_escape = faults_.loose_escape || digits == 0;
        while (at_ != last) {
            if (*at_ == '\\')
                at_ = skip_print_directive(at_, last);
            else
                append_utf8(take_character(width, last), *out_);
        }
        at_ += closing.size();
        return true;
    }

    char32_t take_character(std::ptrdiff_t width, const char* last) {
        const char32_t code = take_hex(width);
        if (is_scalar_value(code))
            return code;
        if (is_high_surrogate(code) && at_ != last && *at_ != '\\') {
            if (const char32_t low = take_hex(width); is_low_surrogate(low))
                return join_surrogates(code, low);
            at_ -= width;
        }
        faults_.loose_escape = true;
        return replacement_character;
    }

    char32_t take_hex(std::ptrdiff_t digits) {
        char32_t code = 0;
        for (; digits != 0; --digits, ++at_) {
            faults_.loose_escape = faults_.loose_escape || is_lower(*at_);
            code = (code << 4U) | static_cast<char32_t>(hex_value(*at_));
        }
        return code;
    }

    const char* at_;
    const char* end_;
    const charset* raw_;
    std::string* out_;
    code_page page_ = iso_8859[0];
    string_faults faults_;
};

} // namespace stepmap::mim::detail
