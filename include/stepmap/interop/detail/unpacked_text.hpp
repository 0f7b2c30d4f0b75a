#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/express/limits.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::interop::detail {

/// Gathers what is being unpacked, within the limits. The ratio is held against the packed bytes
/// that have been used so far, so a bomb is stopped early however large it is.
class unpacked_text {
public:
    explicit unpacked_text(const limits& bounds) : bounds_(bounds) {}

    /// Refuses `size` bytes that come of `packed` bytes, if they are past a limit.
    void admit(std::uint64_t size, std::uint64_t packed) const {
        constexpr std::uint64_t always_allowed = std::uint64_t{64} << 20U;
        if (size > bounds_.file_size)
            stepmap::detail::refuse("limit-file-size",
                                    "the input unpacks to more than limits::file_size, which is " +
                                        std::to_string(bounds_.file_size) + " bytes");
        if (size > always_allowed && (size - always_allowed) / (packed + 1) >= bounds_.unpack_ratio)
            stepmap::detail::refuse(
                "limit-unpack-ratio",
                "the input unpacks to more than 64 MiB and limits::unpack_ratio times its size, which is " +
                    std::to_string(bounds_.unpack_ratio) + " times");
    }

    /// Makes room for the size that an archive states, as far as that can be believed.
    void expect(std::uint64_t size, std::size_t packed) {
        constexpr std::uint64_t usual_ratio = 16;
        constexpr std::uint64_t most = std::uint64_t{1} << 30U;
        text_.reserve(static_cast<std::size_t>(
            (std::min)({size, packed * usual_ratio, bounds_.file_size, most})));
    }

    void append(std::string_view piece, std::size_t packed_so_far) {
        admit(std::uint64_t{text_.size()} + piece.size(), packed_so_far);
        text_ += piece;
    }

    [[nodiscard]] std::string take() { return std::move(text_); }

private:
    limits bounds_;
    std::string text_;
};

} // namespace stepmap::interop::detail
