#pragma once

#include <stepmap/express/detail/hot.hpp>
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

/// Instances by slot. Those that were read lie in one array, where nearly each takes half the room.
/// Changed and added ones lie in pages above it, so that an edit of a copy costs little.
class instance_rows {
public:
    /// Names the text of the file, before any row is added.
    void expect_text(std::string_view text) {
        constexpr std::size_t short_instance = 48;
        text_ = text;
        narrow_.edit().expect(text.size() / short_instance);
    }

    /// Tells that the last row of that text has been added.
    void end_text() { narrow_.edit().fit(); }

    [[nodiscard]] STEPMAP_DETAIL_HOT stored_instance operator[](std::size_t at) const noexcept {
        if (at / page_size < pages_.size() && pages_[at / page_size].size() != 0)
            return pages_[at / page_size][at % page_size];
        const narrow_row row = narrow_[at];
        return row.type == is_wide
                   ? wide_[row.offset]
                   : stored_instance{row.id, text_.data() + row.offset, row.length, row.type};
    }

    /// Replaces the row at `at`, or adds it as the next.
    STEPMAP_DETAIL_HOT void put(std::size_t at, const stored_instance& row) {
        const std::uintptr_t offset =
            std::bit_cast<std::uintptr_t>(row.text) - std::bit_cast<std::uintptr_t>(text_.data());
        if (at != narrow_.size() || offset >= text_.size() || pages_.size() != 0) {
            page_of(at)[at % page_size] = row;
        } else if ((row.id | offset) <= most_narrow && row.length < is_wide && row.type < is_wide) {
            narrow_.edit().push_back(
                {static_cast<std::uint32_t>(row.id), static_cast<std::uint32_t>(offset),
                 static_cast<std::uint16_t>(row.length), static_cast<std::uint16_t>(row.type)});
        } else {
            wide_.edit().push_back(row);
            narrow_.edit().push_back({0, static_cast<std::uint32_t>(wide_.size() - 1), 0, is_wide});
        }
    }

private:
    static constexpr std::uint16_t is_wide =
        0xFFFF; ///< As a type; the offset is then a place in `wide_`.
    static constexpr std::uint32_t most_narrow = 0xFFFFFFFF;
    static constexpr std::size_t page_size = 512;

    struct narrow_row {
        std::uint32_t id;
        std::uint32_t offset;
        std::uint16_t length;
        std::uint16_t type;
    };

    buffer<stored_instance>& page_of(std::size_t at) {
        const std::size_t number = at / page_size;
        buffer<shared_array<stored_instance>>& pages = pages_.edit();
        if (number >= pages.size())
            pages.resize(number + 1);
        if (pages[number].size() == 0) {
            buffer<stored_instance> rows(page_size);
            for (std::size_t next = number * page_size;
                 next < narrow_.size() && next / page_size == number; ++next)
                rows[next % page_size] = (*this)[next];
            pages[number].edit().swap(rows);
        }
        return pages[number].edit();
    }

    std::string_view text_;
    shared_array<narrow_row> narrow_;
    shared_array<stored_instance> wide_;
    shared_array<shared_array<stored_instance>> pages_; ///< Empty where no row has changed.
};

} // namespace stepmap::mim::detail
