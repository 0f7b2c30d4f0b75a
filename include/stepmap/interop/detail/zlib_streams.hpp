#pragma once

#include <zlib.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <stdexcept>
#include <string>
#include <string_view>

// zlib's streams, for inputs of any size.
namespace stepmap::interop::detail {

/// What stands around deflated data. The values are zlib's `windowBits`.
enum class framing : std::int8_t { bare = -MAX_WBITS, gzip = MAX_WBITS + 16 };

inline std::uint32_t crc_of(std::string_view bytes, std::uint32_t so_far = 0) {
    if (bytes.empty()) // zlib starts anew at a null pointer.
        return so_far;
    return static_cast<std::uint32_t>(
        crc32_z(so_far, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()));
}

inline void check_started(int status) {
    if (status == Z_MEM_ERROR)
        throw std::bad_alloc();
    if (status != Z_OK)
        throw std::logic_error(std::string("zlib does not start: ") + zError(status));
}

/// Calls `inflate` or `deflate` once. It shortens `input`, and gives the part of `room` it filled.
template <class Step>
std::string_view advance(z_stream& stream, std::string_view& input, std::string& room, Step step) {
    constexpr std::size_t most = std::size_t{1} << 30U; // zlib counts in 32 bits.
    const std::size_t offered = (std::min)(input.size(), most);
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(input.data()));
    stream.avail_in = static_cast<uInt>(offered);
    stream.next_out = reinterpret_cast<Bytef*>(room.data());
    stream.avail_out = static_cast<uInt>(room.size());
    step(offered == input.size());
    input.remove_prefix(offered - stream.avail_in);
    return std::string_view(room).substr(0, room.size() - stream.avail_out);
}

inline constexpr std::size_t piece_size = 32768;

/// Why inflating has ended.
enum class inflated : std::uint8_t { whole, stopped, cut, corrupt };

/// Inflates the stream at the front of `input`, and takes it from there. Each piece goes to
/// `bool take(std::string_view)`, which gives false to stop.
template <class Take>
inflated inflate_front(std::string_view& input, framing frame, Take take) {
    z_stream stream{};
    check_started(inflateInit2(&stream, static_cast<int>(frame)));
    const std::unique_ptr<z_stream, int (*)(z_stream*)> end(
        &stream, [](z_stream* open) { return inflateEnd(open); });
    std::string room(piece_size, '\0');
    int status = Z_OK;
    while (status == Z_OK)
        if (!take(
                advance(stream, input, room, [&](bool) { status = inflate(&stream, Z_NO_FLUSH); })))
            return inflated::stopped;
    if (status == Z_MEM_ERROR)
        throw std::bad_alloc();
    if (status == Z_STREAM_END)
        return inflated::whole;
    return status == Z_BUF_ERROR ? inflated::cut : inflated::corrupt;
}

inline std::string deflated(std::string_view content, framing frame, gz_header* header = nullptr) {
    constexpr int memory_level = 8; // zlib's own default.
    z_stream stream{};
    check_started(deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, static_cast<int>(frame),
                               memory_level, Z_DEFAULT_STRATEGY));
    const std::unique_ptr<z_stream, int (*)(z_stream*)> end(
        &stream, [](z_stream* open) { return deflateEnd(open); });
    if (header != nullptr)
        check_started(deflateSetHeader(&stream, header));
    std::string packed;
    std::string room(piece_size, '\0');
    for (int status = Z_OK; status == Z_OK;)
        packed += advance(stream, content, room, [&](bool is_last) {
            status = deflate(&stream, is_last ? Z_FINISH : Z_NO_FLUSH);
        });
    return packed;
}

} // namespace stepmap::interop::detail
