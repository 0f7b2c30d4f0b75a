#pragma once

#include <stepmap/interop/detail/container.hpp>
#include <stepmap/interop/detail/little_endian.hpp>
#include <stepmap/interop/detail/zip_archive.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

// Sizes and checksums come from the central directory, so data descriptors need not be found.
namespace stepmap::interop::detail::zip {

struct directory {
    std::string_view records{};
    std::uint64_t count = 0;
    std::string_view comment{};
};

/// The last end record whose comment ends the file, but for padding; a comment may hold the mark.
inline std::size_t find_end(std::string_view bytes) {
    constexpr std::size_t fixed_size = 22;
    const std::size_t unpadded = bytes.find_last_not_of('\0') + 1;
    std::size_t before_other_bytes = std::string_view::npos;
    for (std::size_t at = bytes.rfind(end_mark); at != std::string_view::npos;
         at = at == 0 ? std::string_view::npos : bytes.rfind(end_mark, at - 1)) {
        if (unpadded - at > fixed_size + 0xFFFF)
            break;
        if (bytes.size() - at < fixed_size)
            continue;
        const std::uint64_t end =
            at + fixed_size + field_reader(bytes, at + fixed_size - 2).number(2);
        if (end >= unpadded && end <= bytes.size())
            return at;
        if (end < unpadded && before_other_bytes == std::string_view::npos)
            before_other_bytes = at;
    }
    if (before_other_bytes == std::string_view::npos)
        refuse_damaged("the zip archive is cut short: it lacks its directory");
    return before_other_bytes;
}

inline directory find_directory(std::string_view bytes) {
    constexpr std::size_t locator_size = 20;
    const std::size_t end_at = find_end(bytes);
    field_reader comment(bytes, end_at + 20);
    field_reader end(bytes, end_at + end_mark.size());
    std::size_t width = 2;
    if (end_at >= locator_size && bytes.substr(end_at - locator_size).starts_with(locator_mark)) {
        end = field_reader(bytes, field_reader(bytes, end_at - locator_size + 8).number(8));
        end.expect(end64_mark);
        end.text(12); // Its size, and two versions.
        width = 4;
    }
    if (end.number(2 * width) != 0) // This disk, and the directory's.
        refuse_unsupported("the zip archive is split into several files");
    const std::size_t count_width = width == 2 ? 2 : 8;
    end.text(count_width); // The entries on this disk.
    const std::uint64_t count = end.number(count_width);
    const std::uint64_t size = end.number(2 * width);
    const std::uint64_t offset = end.number(2 * width);
    return {field_reader(bytes, offset).text(size), count, comment.text(comment.number(2))};
}

/// Gives the extra fields but that of Zip64, from which it sets those of `wide` that point to it.
inline std::string take_extra(std::string_view extra, std::initializer_list<std::uint64_t*> wide) {
    std::string others;
    // Some tools pad the fields with bytes that are none.
    for (field_reader fields(extra); fields.rest().size() >= 4;) {
        const std::string_view start = fields.rest();
        const std::uint64_t id = fields.number(2);
        const std::uint64_t size = fields.number(2);
        if (size > fields.rest().size())
            break;
        field_reader values(fields.text(size));
        if (id != zip64_id)
            others += start.substr(0, start.size() - fields.rest().size());
        for (std::uint64_t* const value : wide)
            if (id == zip64_id && *value == see_zip64)
                *value = values.number(8);
    }
    return others;
}

/// Takes an entry from the directory's `records`, and its share from the `unclaimed` bytes.
inline entry take_entry(std::string_view bytes, field_reader& records, field_reader& unclaimed) {
    entry found;
    records.expect(central_mark);
    found.made_by = records.number(2);
    found.needs_version = records.number(2);
    found.flags = records.number(2);
    found.method = records.number(2);
    found.time = records.number(4);
    found.crc = records.number(4);
    std::uint64_t packed_size = records.number(4);
    found.size = records.number(4);
    const std::uint64_t name_size = records.number(2);
    const std::uint64_t extra_size = records.number(2);
    const std::uint64_t comment_size = records.number(2);
    records.text(2); // The disk.
    found.inner_attributes = records.number(2);
    found.outer_attributes = records.number(4);
    std::uint64_t offset = records.number(4);
    found.name = records.text(name_size);
    found.central_extra =
        take_extra(records.text(extra_size), {&found.size, &packed_size, &offset});
    found.comment = records.text(comment_size);

    field_reader local(bytes, offset);
    local.expect(local_mark);
    local.text(22); // What the directory repeats.
    const std::uint64_t local_name_size = local.number(2);
    const std::uint64_t local_extra_size = local.number(2);
    local.text(local_name_size);
    found.local_extra = take_extra(local.text(local_extra_size), {});
    found.packed = local.text(packed_size);
    unclaimed.text(bytes.size() - offset - local.rest().size());
    return found;
}

inline archive read(std::string_view bytes) {
    const directory listing = find_directory(bytes);
    archive found{.comment = listing.comment};
    field_reader unclaimed(bytes); // Entries that overlap could be many times the archive's size.
    for (field_reader records(listing.records);
         found.entries.size() < listing.count || records.rest().starts_with(central_mark);)
        found.entries.push_back(take_entry(bytes, records, unclaimed));
    return found;
}

} // namespace stepmap::interop::detail::zip
