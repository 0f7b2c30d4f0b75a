#pragma once

#include <stepmap/interop/detail/container.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap::interop::detail {

/// Takes the fields of an archive's record in turn, and refuses to pass its end.
class field_reader {
public:
    explicit field_reader(std::string_view bytes, std::uint64_t offset = 0) : rest_(bytes) {
        text(offset);
    }

    std::string_view text(std::uint64_t size) {
        if (size > rest_.size())
            refuse_damaged("it is cut short or corrupt");
        const std::string_view taken = rest_.substr(0, static_cast<std::size_t>(size));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::uint64_t number(std::size_t width) {
        const std::string_view bytes = text(width);
        std::uint64_t value = 0;
        while (width-- != 0)
            value = (value << 8U) | static_cast<unsigned char>(bytes[width]);
        return value;
    }

    void expect(std::string_view signature) {
        if (text(signature.size()) != signature)
            refuse_damaged("it is corrupt: a record is not where its directory says");
    }

    [[nodiscard]] std::string_view rest() const { return rest_; }

private:
    std::string_view rest_;
};

inline void append_number(std::uint64_t value, std::size_t width, std::string& out) {
    for (; width != 0; --width, value >>= 8U)
        out += static_cast<char>(value & 0xFFU);
}

} // namespace stepmap::interop::detail
