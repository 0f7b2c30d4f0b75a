#pragma once

#include <stepmap/interop/detail/container.hpp>
#include <stepmap/interop/detail/unpacked_text.hpp>
#include <stepmap/interop/detail/zip_reader.hpp>
#include <stepmap/interop/detail/zip_writer.hpp>
#include <stepmap/interop/detail/zlib_streams.hpp>
#include <stepmap/interop/printable.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// The one entry that a zip archive stands for: choosing, reading and replacing it.
namespace stepmap::interop::detail {

inline std::string quoted_name(const zip::entry& file) {
    constexpr std::size_t longest = 200;
    return '\'' + printable(file.name.substr(0, longest)) + '\'';
}

inline bool is_readable(const zip::entry& file) {
    return (file.flags & zip::flag_encrypted) == 0 &&
           (file.method == zip::method_stored || file.method == zip::method_deflated);
}

/// The first printable characters of the content; none if it cannot be read.
inline std::string beginning_of(const zip::entry& file) {
    constexpr std::size_t enough = 1024;
    if (!is_readable(file))
        return {};
    std::string_view packed = file.packed.substr(0, enough);
    std::string start(packed);
    if (file.method == zip::method_deflated)
        inflate_front(packed, framing::bare, [&](std::string_view piece) {
            start = piece.substr(0, enough);
            return false;
        });
    // White space, byte-order marks and the zero halves of UTF-16.
    std::erase_if(start, [](unsigned char byte) { return byte <= ' ' || byte > '~'; });
    for (char& letter : start)
        letter = stepmap::detail::lower_case(letter);
    return start;
}

/// How strong an entry's claim is to be the content, from weakest to strongest.
enum class claim : std::uint8_t { none, file, extension, beginning, root_name };

inline claim claim_of(const zip::entry& file) {
    const std::string_view last_name = file.name.substr(file.name.find_last_of("/\\") + 1);
    if (last_name.empty() || last_name.starts_with("._")) // A folder; the attributes of macOS.
        return claim::none;
    if (file.name == "ISO-10303.p21")
        return claim::root_name;
    const std::string start = beginning_of(file);
    if (start.starts_with("iso-10303-21;"))
        return claim::beginning;
    if (!is_part21_extension(extension_of(last_name)))
        return claim::file;
    // What may well be Part 21 must not be passed over for another entry.
    const bool hides_beginning = start.starts_with("/*") || (start.empty() && file.size != 0);
    return hides_beginning ? claim::beginning : claim::extension;
}

inline zip::entry& main_entry(zip::archive& whole) {
    claim best = claim::file;
    std::vector<zip::entry*> rivals;
    for (zip::entry& file : whole.entries) {
        const claim own = claim_of(file);
        if (own > best) {
            best = own;
            rivals.clear();
        }
        if (own == best)
            rivals.push_back(&file);
    }
    if (rivals.size() == 1)
        return *rivals[0];
    if (best == claim::file)
        stepmap::detail::refuse("not-part21", "the zip archive holds no Part 21 file");
    stepmap::detail::refuse("ambiguous-archive",
                            "the zip archive holds " + std::to_string(rivals.size()) +
                                " Part 21 files: " + quoted_name(*rivals[0]) + ", " +
                                quoted_name(*rivals[1]) + (rivals.size() > 2 ? " and more" : "") +
                                "; unpack the one that you mean");
}

inline std::string content_of(const zip::entry& file, const limits& bounds) {
    if ((file.flags & zip::flag_encrypted) != 0)
        refuse_unsupported(quoted_name(file) + " is encrypted");
    if (!is_readable(file))
        refuse_unsupported(quoted_name(file) + " is packed by method " +
                           std::to_string(file.method) + ", and not stored or deflated");
    unpacked_text content(bounds);
    content.admit(file.size, file.packed.size());
    content.expect(file.size, file.packed.size());
    std::string_view rest = file.packed;
    std::uint64_t size = 0;
    std::uint32_t crc = 0;
    const auto take = [&](std::string_view piece) {
        content.append(piece, file.packed.size() - rest.size());
        crc = crc_of(piece, crc);
        size += piece.size();
        return size <= file.size;
    };
    const bool is_whole = file.method == zip::method_stored
                              ? take(std::exchange(rest, {}))
                              : inflate_front(rest, framing::bare, take) == inflated::whole;
    if (!is_whole || size != file.size || crc != file.crc)
        refuse_damaged(quoted_name(file) + " in the zip archive is corrupt");
    return content.take();
}

inline std::string zip_content(std::string_view packed, const limits& bounds) {
    zip::archive whole = zip::read(packed);
    return content_of(main_entry(whole), bounds);
}

/// The bytes of `whole` once `file`, one of its entries, has this content.
inline std::string written_with(std::string_view content, zip::entry& file,
                                const zip::archive& whole) {
    const std::string packed = deflated(content, framing::bare);
    file.needs_version = zip::entry().needs_version;
    file.flags &= zip::flag_utf8;
    file.method = zip::method_deflated;
    file.crc = crc_of(content);
    file.size = content.size();
    file.packed = packed;
    return zip::writer().write(whole);
}

inline std::string zip_of(std::string_view content, std::string_view name) {
    zip::archive whole;
    whole.entries.push_back(
        {.flags = mim::detail::is_utf8(name) ? zip::flag_utf8 : 0, .name = name});
    return written_with(content, whole.entries[0], whole);
}

inline std::string zip_with(std::string_view content, std::string_view original) {
    zip::archive whole = zip::read(original);
    zip::entry& file = main_entry(whole);
    if (file.size == content.size() && file.crc == crc_of(content) &&
        content_of(file, {.file_size = file.size, .unpack_ratio = content.size()}) == content)
        return std::string(original);
    return written_with(content, file, whole);
}

} // namespace stepmap::interop::detail
