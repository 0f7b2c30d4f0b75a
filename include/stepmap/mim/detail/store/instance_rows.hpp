#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/mim/detail/store/shared_array.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace stepmap::mim::detail {

struct stored_instance {
    instance_id id;
    const char* text; ///< Null once erased.
    std::uint32_t length;
    std::uint32_t type;

    [[nodiscard]] std::string_view body() const noexcept { return {text, length}; }
};

/// Instances by slot. One that lies in the file's text and has small numbers takes half the room,
/// which is nearly each.
class instance_rows {
public:
    /// Names the text of the file, before any row is added.
    void expect_text(std::string_view text) {
        constexpr std::size_t short_instance = 48; // Room that is not touched costs nothing.
        text_ = text.substr(0, most_narrow);
        narrow_.edit().reserve(text.size() / short_instance);
    }

    [[nodiscard]] std::size_t size() const noexcept { return narrow_.size(); }

    [[nodiscard]] stored_instance operator[](std::size_t at) const noexcept {
        const narrow_row row = narrow_[at];
        return row.type == is_wide
                   ? wide_[row.offset]
                   : stored_instance{row.id, text_.data() + row.offset, row.length, row.type};
    }

    void append(const stored_instance& row) {
        const std::uintptr_t offset =
            std::bit_cast<std::uintptr_t>(row.text) - std::bit_cast<std::uintptr_t>(text_.data());
        const bool fits = offset < text_.size() && row.id <= most_narrow && row.length < is_wide &&
                          row.type < is_wide;
        narrow_.edit().push_back(fits ? narrow_row{static_cast<std::uint32_t>(row.id),
                                                   static_cast<std::uint32_t>(offset),
                                                   static_cast<std::uint16_t>(row.length),
                                                   static_cast<std::uint16_t>(row.type)}
                                      : widen(row));
    }

    void assign(std::size_t at, const stored_instance& row) {
        if (narrow_[at].type == is_wide)
            wide_.edit()[narrow_[at].offset] = row;
        else
            narrow_.edit()[at] = widen(row);
    }

private:
    static constexpr std::uint16_t is_wide =
        0xFFFF; ///< As a type; the offset is then a place in `wide_`.
    static constexpr std::uint32_t most_narrow = 0xFFFFFFFF;

    struct narrow_row {
        std::uint32_t id;
        std::uint32_t offset;
        std::uint16_t length;
        std::uint16_t type;
    };

    narrow_row widen(const stored_instance& row) {
        wide_.edit().push_back(row);
        return {0, static_cast<std::uint32_t>(wide_.size() - 1), 0, is_wide};
    }

    std::string_view text_;
    shared_array<narrow_row> narrow_;
    shared_array<stored_instance> wide_;
};

} // namespace stepmap::mim::detail
