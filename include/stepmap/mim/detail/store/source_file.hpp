#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/mim/detail/store/instance_table.hpp>
#include <stepmap/mim/detail/text/charset.hpp>
#include <stepmap/mim/detail/text/lexical.hpp>
#include <stepmap/mim/detail/text/line_index.hpp>
#include <stepmap/mim/header.hpp>

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace stepmap::mim::detail {

/// An id in an ANCHOR or a REFERENCE section.
struct link {
    std::string_view name{}; ///< The anchor's name or the reference's URI, without `<` and `>`.
    instance_id id = 0;
    const char* place = nullptr; ///< The id's `#`, or the `@` of a value.
};

/// A file as it was read, and where its parts lie. It never changes, so models share it.
struct source_file {
    std::shared_ptr<const void> owner;
    std::string_view written;
    /// What is parsed: `written`, or a copy with its broken tokens mended. Offsets hold in both.
    std::string_view text;
    std::string mended; ///< That copy.
    code_units units = code_units::bytes;
    std::string odd_byte; ///< What follows the last whole unit of UTF-16.
    charset raw_bytes;

    mim::header header;
    /// The bodies of FILE_DESCRIPTION, FILE_NAME and FILE_SCHEMA; empty for one that is missing.
    std::array<std::string_view, 3> header_bodies{};
    const char* header_end = nullptr; ///< The header's ENDSEC.

    instance_table instances;
    instance_id largest_id = 0;
    /// For the slot of each DATA section's first instance, the offset of its `#`.
    std::map<std::size_t, std::size_t> section_starts;
    /// Each DATA section, from its keyword up to its ENDSEC.
    buffer<std::string_view> sections;
    /// The schema of each, in upper case; empty where the section names none.
    std::vector<std::string> section_schemas;
    const char* end_mark = nullptr; ///< END-ISO-10303-21.

    buffer<link> anchors;
    buffer<link> references;
    std::map<instance_id, std::size_t> reference_numbers; ///< Places in `references`.

    std::vector<diagnostic> diagnostics;
    std::vector<diagnostic> diagnostics_once_edited;
    line_index lines;

    [[nodiscard]] bool holds(const char* at) const noexcept {
        return std::bit_cast<std::uintptr_t>(at) - std::bit_cast<std::uintptr_t>(text.data()) <=
               text.size();
    }

    [[nodiscard]] text_position position(const char* at) const {
        return lines.position(written, static_cast<std::size_t>(at - text.data()));
    }

    /// The bytes that the file has for a piece of `text`.
    [[nodiscard]] std::string_view as_written(std::string_view piece) const noexcept {
        return {written.data() + (piece.data() - text.data()), piece.size()};
    }

    /// Past the `;` of an instance.
    [[nodiscard]] const char* end_of_statement(slot at) const noexcept {
        return skip_trivia(text_end(instances[at].body()), text_end(text)) + 1;
    }

    /// The `#` of an instance, found from the one before, since comments cannot be read backwards.
    [[nodiscard]] const char* start_of_statement(slot at) const noexcept {
        if (const auto first = section_starts.find(at); first != section_starts.end())
            return text.data() + first->second;
        return skip_trivia(end_of_statement(at - 1), text_end(text));
    }
};

} // namespace stepmap::mim::detail
