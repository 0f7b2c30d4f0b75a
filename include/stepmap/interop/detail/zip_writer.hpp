#pragma once

#include <stepmap/interop/detail/little_endian.hpp>
#include <stepmap/interop/detail/zip_archive.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <utility>

namespace stepmap::interop::detail::zip {

/// Lays out an archive, with Zip64 fields only where a number needs them.
class writer {
public:
    /// Sizes and offsets from `wide_from` on are written as Zip64.
    explicit writer(std::uint64_t wide_from = see_zip64) : wide_from_(wide_from) {}

    std::string write(const archive& whole) && {
        for (const entry& next : whole.entries)
            add(next);
        const std::uint64_t offset = bytes_.size();
        const std::uint64_t count = whole.entries.size();
        bytes_ += directory_;
        if (count >= most_entries || bytes_.size() >= wide_from_)
            add_end64(count, offset);
        bytes_ += end_mark;
        append_number(0, 4, bytes_); // Two numbers of disks.
        append_all({(std::min)(count, most_entries), (std::min)(count, most_entries)}, 2, bytes_);
        append_all({narrow(directory_.size()), narrow(offset)}, 4, bytes_);
        append_number(whole.comment.size(), 2, bytes_);
        bytes_ += whole.comment;
        return std::move(bytes_);
    }

private:
    static constexpr std::uint64_t most_entries = 0xFFFF;
    static constexpr std::uint64_t zip64_version = 45;

    static void append_all(std::initializer_list<std::uint64_t> values, std::size_t width,
                           std::string& out) {
        for (const std::uint64_t value : values)
            append_number(value, width, out);
    }

    static std::string zip64_field(std::initializer_list<std::uint64_t> values) {
        std::string field;
        append_all({zip64_id, 8 * values.size()}, 2, field);
        append_all(values, 8, field);
        return field;
    }

    [[nodiscard]] std::uint64_t narrow(std::uint64_t value) const {
        return value < wide_from_ ? value : see_zip64;
    }

    /// The fields that both headers of an entry have.
    static void append_shared(const entry& file, bool is_wide, std::size_t extra_size,
                              std::string& out) {
        if (extra_size > 0xFFFF)
            refuse_unsupported("an entry of the zip archive has no room for Zip64");
        append_all(
            {(std::max)(file.needs_version, is_wide ? zip64_version : 0), file.flags, file.method},
            2, out);
        append_all({file.time, file.crc, is_wide ? see_zip64 : file.packed.size(),
                    is_wide ? see_zip64 : file.size},
                   4, out);
        append_all({file.name.size(), extra_size}, 2, out);
    }

    void add(const entry& file) {
        const std::uint64_t offset = bytes_.size();
        const std::uint64_t packed_size = file.packed.size();
        const bool is_wide = (std::max)({offset, packed_size, file.size}) >= wide_from_;

        std::string extra =
            (is_wide ? zip64_field({file.size, packed_size}) : "") + file.local_extra;
        bytes_ += local_mark;
        append_shared(file, is_wide, extra.size(), bytes_);
        bytes_.append(file.name).append(extra).append(file.packed);
        if ((file.flags & flag_descriptor) != 0) { // The flag must stay: a password's test uses it.
            bytes_ += descriptor_mark;
            append_number(file.crc, 4, bytes_);
            append_all({packed_size, file.size}, is_wide ? 8 : 4, bytes_);
        }

        extra = (is_wide ? zip64_field({file.size, packed_size, offset}) : "") + file.central_extra;
        directory_ += central_mark;
        append_number(file.made_by, 2, directory_);
        append_shared(file, is_wide, extra.size(), directory_);
        append_all({file.comment.size(), 0, file.inner_attributes}, 2, directory_);
        append_all({file.outer_attributes, is_wide ? see_zip64 : offset}, 4, directory_);
        directory_.append(file.name).append(extra).append(file.comment);
    }

    void add_end64(std::uint64_t count, std::uint64_t directory_offset) {
        constexpr std::uint64_t size_of_rest = 44;
        const std::uint64_t offset = bytes_.size();
        bytes_ += end64_mark;
        append_number(size_of_rest, 8, bytes_);
        append_all({zip64_version, zip64_version}, 2, bytes_);
        append_number(0, 8, bytes_); // Two numbers of disks.
        append_all({count, count, directory_.size(), directory_offset}, 8, bytes_);
        bytes_ += locator_mark;
        append_number(0, 4, bytes_); // The disk of that record.
        append_number(offset, 8, bytes_);
        append_number(1, 4, bytes_); // The count of disks.
    }

    std::uint64_t wide_from_;
    std::string bytes_;
    std::string directory_;
};

} // namespace stepmap::interop::detail::zip
