#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/p21/encoding.hpp>

#include <iconv.h>

#include <array>
#include <bit>
#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

namespace stepmap::interop {
namespace detail {

/// One open conversion to UTF-8. It has state, so it serves one thread.
class iconv_conversion {
public:
    explicit iconv_conversion(const std::string& encoding)
        : handle_(iconv_open("UTF-8", encoding.c_str())) {}
    iconv_conversion(const iconv_conversion&) = delete;
    iconv_conversion(iconv_conversion&&) = delete;
    iconv_conversion& operator=(const iconv_conversion&) = delete;
    iconv_conversion& operator=(iconv_conversion&&) = delete;
    ~iconv_conversion() {
        if (is_open())
            iconv_close(handle_);
    }

    [[nodiscard]] bool is_open() const noexcept {
        return std::bit_cast<std::intptr_t>(handle_) != -1;
    }

    bool convert(std::string bytes, std::string& utf8) {
        char* input = bytes.data();
        std::size_t left = bytes.size();
        // The second call flushes a letter that was held back in case an accent followed.
        return is_open() && pump(&input, &left, utf8) && pump(nullptr, nullptr, utf8);
    }

private:
    bool pump(char** input, std::size_t* left, std::string& utf8) {
        std::array<char, 256> buffer{};
        for (;;) {
            char* output = buffer.data();
            std::size_t room = buffer.size();
            const bool done = ::iconv(handle_, input, left, &output, &room) != ~std::size_t{0};
            const bool full = !done && errno == E2BIG;
            utf8.append(buffer.data(), buffer.size() - room);
            if (!full)
                return done;
        }
    }

    iconv_t handle_;
};

/// Whether each ASCII byte stands for itself, and none shifts to another character set.
inline bool extends_ascii(const std::string& encoding) {
    const auto converted = [&](const std::string& bytes) {
        std::string utf8;
        return iconv_conversion(encoding).convert(bytes, utf8) ? utf8 : std::string();
    };
    const auto is_control = [](char c) { return (c >= '\0' && c < ' ') || c == '\x7F'; };
    // Shift JIS and Johab show `\` and `~` as other signs, but their files mean ASCII by them.
    const bool is_double_byte = converted("\x88").empty() && !converted("\x88\xA1").empty();
    for (char byte = 1; byte != '\x7F'; ++byte) {
        const std::string text = converted({byte});
        // IBM's code pages exchange some control characters.
        const bool is_same =
            text.size() == 1 && (is_control(byte) ? is_control(text[0]) : text[0] == byte);
        if (!is_same && !(is_double_byte && (byte == '\\' || byte == '~')))
            return false;
    }
    return converted("\x1B$B0!") == "\x1B$B0!";
}

} // namespace detail

/// The decoder that `encoding` needs, for any name that iconv knows, such as GBK or CP932:
/// `read_options{.encoding = name, .decoder = iconv_decoder(name)}`. An empty or built-in name
/// needs none, and gets none. Throws `error` if the name is unknown, or is of an encoding that has
/// shift states or does not extend ASCII, such as ISO-2022-JP, UTF-7 or EBCDIC: in those, any byte
/// of a character may look like the apostrophe that ends a string.
inline p21::decoder iconv_decoder(const std::string& encoding) {
    if (encoding.empty() || p21::is_built_in(encoding))
        return {};
    // While one conversion stays open, its tables stay loaded and opening another is cheap.
    const auto loaded = std::make_shared<const detail::iconv_conversion>(encoding);
    if (!loaded->is_open())
        stepmap::detail::refuse("unknown-encoding",
                                "iconv does not know the encoding '" + encoding + "'");
    if (!detail::extends_ascii(encoding))
        stepmap::detail::refuse("unknown-encoding",
                                "the encoding '" + encoding +
                                    "' has shift states or does not extend ASCII, so it cannot be "
                                    "applied; convert the file to UTF-8 first");
    return [loaded, encoding](std::string_view bytes, std::string& utf8) {
        return detail::iconv_conversion(encoding).convert(std::string(bytes), utf8);
    };
}

} // namespace stepmap::interop
