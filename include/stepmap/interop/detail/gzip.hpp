#pragma once

#include <stepmap/interop/detail/container.hpp>
#include <stepmap/interop/detail/little_endian.hpp>
#include <stepmap/interop/detail/unpacked_text.hpp>
#include <stepmap/interop/detail/zlib_streams.hpp>

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

// RFC 1952. zlib reads and writes each member's header, and tests its checksum.
namespace stepmap::interop::detail {

/// Gives the pieces of all members to `bool take(piece, packed bytes used)`. False if that stops
/// it.
template <class Take>
bool read_gzip(std::string_view packed, Take take) {
    // Tapes and some transfers pad with zeros. Anything else may be the ruin of a further member.
    for (std::string_view rest = packed; !rest.empty();
         rest.remove_prefix((std::min)(rest.find_first_not_of('\0'), rest.size()))) {
        if (container_of(rest) != container::gzip)
            refuse_damaged("it is corrupt: other bytes follow the gzip data");
        switch (inflate_front(rest, framing::gzip, [&](std::string_view piece) {
            return take(piece, packed.size() - rest.size());
        })) {
        case inflated::whole: break;
        case inflated::stopped: return false;
        case inflated::cut: refuse_damaged("the gzip data is cut short");
        case inflated::corrupt: refuse_damaged("the gzip data is corrupt");
        }
    }
    return true;
}

inline std::string gzip_content(std::string_view packed, const limits& bounds) {
    unpacked_text content(bounds);
    if (packed.size() >= 4) // The last member ends with its size.
        content.expect(field_reader(packed, packed.size() - 4).number(4), packed.size());
    read_gzip(packed, [&](std::string_view piece, std::size_t used) {
        content.append(piece, used);
        return true;
    });
    return content.take();
}

inline bool gzip_holds(std::string_view packed, std::string_view content) {
    const auto matches = [&](std::string_view piece, std::size_t /*used*/) {
        if (!content.starts_with(piece))
            return false;
        content.remove_prefix(piece.size());
        return true;
    };
    return read_gzip(packed, matches) && content.empty();
}

/// It has no time and names no system, so that the same content gives the same bytes.
inline std::string gzip_of(std::string_view content, std::string name) {
    gz_header header{};
    header.os = 255;
    const auto is_ascii = [](unsigned char byte) { return byte < 0x80; };
    if (std::all_of(name.begin(), name.end(), is_ascii)) // The field is Latin-1.
        header.name = reinterpret_cast<Bytef*>(name.data());
    return deflated(content, framing::gzip, &header);
}

} // namespace stepmap::interop::detail
