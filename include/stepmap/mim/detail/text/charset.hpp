#pragma once

#include <stepmap/mim/detail/text/code_pages.hpp>
#include <stepmap/mim/detail/text/conversion.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>
#include <stepmap/mim/detail/text/utf8.hpp>

#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::mim::detail {

/// How the bytes above 0x7F in a file's strings are read.
class charset {
public:
    /// Undeclared: each string is UTF-8 if it can be, and else Windows-1252.
    charset() = default;

    explicit charset(code_page page) : page_(page), declared_(true) {}

    explicit charset(conversion convert) : convert_(std::move(convert)), declared_(true) {
        find_lead_bytes();
    }

    static charset utf8() { return charset(code_page{}); }

    [[nodiscard]] bool declared() const noexcept { return declared_; }

    /// Whether `byte` begins a pair whose second byte may look like a backslash.
    [[nodiscard]] bool leads(char byte) const noexcept {
        return !is_ascii(byte) && lead_bytes_[static_cast<unsigned char>(byte) - 0x80U];
    }

    /// The length of the character or single byte at the front of `bytes`.
    [[nodiscard]] std::size_t step(std::string_view bytes) const noexcept {
        const bool pair =
            leads(bytes[0]) && bytes.size() > 1 && static_cast<unsigned char>(bytes[1]) >= 0x40;
        return pair ? 2 : 1;
    }

    /// Appends valid UTF-8. False if that took a guess or a replacement character.
    bool append(std::string_view bytes, std::string& out) const {
        if (convert_.call != nullptr)
            return append_converted(bytes, out) || salvage(bytes, out);
        if (!page_.empty())
            return append_page(page_, bytes, out);
        if (is_utf8(bytes)) {
            out += bytes;
            return true;
        }
        if (declared_)
            append_broken_utf8(bytes, out);
        else
            append_page(windows_1252, bytes, out);
        return false;
    }

private:
    static bool append_page(code_page page, std::string_view bytes, std::string& out) {
        bool whole = true;
        for (const char c : bytes) {
            const auto byte = static_cast<unsigned char>(c);
            const char32_t code = byte < 0x80 ? char32_t{byte} : char32_t{page[byte - 0x80U]};
            whole = whole && code != replacement_character;
            append_utf8(code, out);
        }
        return whole;
    }

    static void append_broken_utf8(std::string_view bytes, std::string& out) {
        for (const char* at = text_begin(bytes); at != text_end(bytes);) {
            const char32_t code = take_utf8(at, text_end(bytes));
            append_utf8(is_scalar_value(code) ? code : replacement_character, out);
        }
    }

    bool append_converted(std::string_view bytes, std::string& out) const {
        std::string text;
        if (!convert_.call(convert_.state.get(), bytes, text) || !is_utf8(text))
            return false;
        out += text;
        return true;
    }

    // Converts a character at a time, so that one bad byte does not cost the whole text.
    bool salvage(std::string_view bytes, std::string& out) const {
        constexpr std::size_t longest_character = 4;
        while (!bytes.empty()) {
            std::size_t length = 1;
            while (length <= longest_character && !append_converted(bytes.substr(0, length), out))
                ++length;
            if (length > longest_character) {
                append_utf8(replacement_character, out);
                length = step(bytes);
            }
            bytes.remove_prefix(length < bytes.size() ? length : bytes.size());
        }
        return false;
    }

    // Asks the conversion itself, so that no list of double-byte encodings is needed.
    void find_lead_bytes() {
        bool backslash_trails = false;
        std::string ignored;
        for (std::size_t index = 0; index != lead_bytes_.size(); ++index) {
            const std::string pair{static_cast<char>(0x80 + index), '\\'};
            lead_bytes_[index] = !append_converted(pair.substr(0, 1), ignored);
            if (lead_bytes_[index] && append_converted(pair, ignored) && !ignored.ends_with('\\'))
                backslash_trails = true;
        }
        if (!backslash_trails)
            lead_bytes_ = {};
    }

    code_page page_;
    conversion convert_;
    std::array<bool, 128> lead_bytes_{};
    bool declared_ = false;
};

} // namespace stepmap::mim::detail
