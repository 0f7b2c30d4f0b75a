#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// The records of a zip archive, as PKWARE's APPNOTE.TXT has them in 4.3.
namespace stepmap::interop::detail::zip {

inline constexpr std::string_view local_mark = "PK\x03\x04";
inline constexpr std::string_view descriptor_mark = "PK\x07\x08";
inline constexpr std::string_view central_mark = "PK\x01\x02";
inline constexpr std::string_view end64_mark = "PK\x06\x06";
inline constexpr std::string_view locator_mark = "PK\x06\x07";
inline constexpr std::string_view end_mark = "PK\x05\x06";

inline constexpr std::uint64_t method_stored = 0;
inline constexpr std::uint64_t method_deflated = 8;

inline constexpr std::uint64_t flag_encrypted = 1;
inline constexpr std::uint64_t flag_descriptor = 8;
inline constexpr std::uint64_t flag_utf8 = 0x800;

/// In a field of four bytes: the value is in the extra field with `zip64_id`.
inline constexpr std::uint64_t see_zip64 = 0xFFFFFFFF;
inline constexpr std::uint64_t zip64_id = 1;

/// A file or a folder. The defaults are those of a new one.
struct entry {
    std::uint64_t made_by = 0x0314; ///< On Unix, since some tools recode the names of DOS.
    std::uint64_t needs_version = 20;
    std::uint64_t flags = 0;
    std::uint64_t method = method_deflated;
    std::uint64_t time =
        0x00210000; ///< The earliest, so that the same content gives the same bytes.
    std::uint64_t crc = 0;
    std::uint64_t size = 0;
    std::uint64_t inner_attributes = 0;
    std::uint64_t outer_attributes = std::uint64_t{0100644} << 16U;
    std::string_view name{};
    std::string_view comment{};
    std::string central_extra{}; ///< Without the Zip64 field, like the next.
    std::string local_extra{};
    std::string_view packed{};
};

/// It borrows from the bytes that it was read from.
struct archive {
    std::vector<entry> entries{};
    std::string_view comment{};
};

} // namespace stepmap::interop::detail::zip
