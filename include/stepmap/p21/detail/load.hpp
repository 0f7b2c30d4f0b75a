#pragma once

#include <stepmap/express/detail/report.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/store/store.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/p21/detail/encoding_names.hpp>
#include <stepmap/p21/detail/header_reader.hpp>
#include <stepmap/p21/detail/input.hpp>
#include <stepmap/p21/detail/scanner.hpp>
#include <stepmap/p21/detail/utf16.hpp>
#include <stepmap/p21/read_options.hpp>

#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap::p21::detail {

/// What a text that does not begin as Part 21 seems to be.
inline const char* foreign_format(std::string_view text) {
    using namespace std::string_view_literals;
    if (text.starts_with("\x1F\x8B"))
        return "it seems to be compressed with gzip; unpack it first";
    if (text.starts_with("PK\x03\x04") || text.starts_with("PK\x05\x06"))
        return "it seems to be a zip archive; unpack it first";
    if (text.starts_with(utf8_mark))
        text.remove_prefix(utf8_mark.size());
    if (text.starts_with("\0I\0S\0O"sv) || text.starts_with("\0\0\xFE\xFF"sv))
        return "it seems to be UTF-32; convert it to UTF-8 first";
    while (!text.empty() && mim::detail::is_white(text.front()))
        text.remove_prefix(1);
    if (text.empty())
        return "it is empty";
    if (text.front() == '<')
        return "it seems to be XML or HTML";
    if (text.front() == '{' || text.front() == '[')
        return "it seems to be JSON";
    if (text.starts_with("version https://git-lfs"))
        return "it seems to be a Git LFS pointer; fetch the real file first";
    return "it does not begin with ISO-10303-21;";
}

inline mim::detail::charset charset_for(const read_options& options) {
    if (options.decoder)
        return mim::detail::charset(conversion_of(options.decoder));
    if (options.encoding.empty())
        return {};
    const named_encoding* const known = built_in_encoding(options.encoding);
    if (known == nullptr)
        stepmap::detail::refuse(
            "unknown-encoding",
            "the encoding '" + options.encoding +
                "' is not built in (UTF-8, UTF-16, ISO-8859-1 to -9, Windows-1250 to -1252, "
                "KOI8-R); pass a decoder, such as the one in <stepmap/interop/iconv.hpp>");
    return mim::detail::charset(known->page);
}

inline void adopt_text(mim::detail::source_file& file, owned_bytes bytes,
                       const read_options& options) {
    file.raw_bytes = charset_for(options);
    file.units = code_units_of(bytes.view);
    if (file.units != code_units::bytes) {
        file.odd_byte = bytes.view.substr(bytes.view.size() - (bytes.view.size() % 2));
        const auto text = std::make_shared<std::string>(from_utf16(bytes.view, file.units));
        bytes = {text, *text};
    }
    if (file.units != code_units::bytes || bytes.view.starts_with(utf8_mark))
        file.raw_bytes = mim::detail::charset::utf8();
    file.owner = std::move(bytes.owner);
    file.text = bytes.view;
}

/// Makes a model of the bytes of a file.
template <class Search = mim::detail::fastest_search>
mim::model load(owned_bytes bytes, const read_options& options) {
    const auto file = std::make_shared<mim::detail::source_file>();
    adopt_text(*file, std::move(bytes), options);

    mim::detail::type_table types;
    stepmap::detail::report findings(options.limits, options.strict);
    scanner<Search> structure(*file, types, findings);
    if (!structure.scan())
        stepmap::detail::refuse("not-part21",
                                std::string("not a Part 21 file: ") + foreign_format(file->text));
    header_reader::read(*file, options.limits, findings);
    findings.stop_on_errors();

    file->diagnostics = findings.take();
    file->diagnostics_once_edited = file->diagnostics;
    if (structure.signature() != nullptr)
        file->diagnostics_once_edited.push_back(
            {.severity = severity::warning,
             .code = "signature-voided",
             .message = "the file was edited, so its signature no longer holds",
             .line = file->position(structure.signature()).line});

    mim::model model;
    mim::detail::store_of(model) = mim::detail::store(file, std::move(types), options.limits);
    return model;
}

} // namespace stepmap::p21::detail
