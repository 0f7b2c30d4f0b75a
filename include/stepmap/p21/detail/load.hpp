#pragma once

#include <stepmap/express/detail/report.hpp>
#include <stepmap/express/detail/shared.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/store/store.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/p21/detail/encoding_names.hpp>
#include <stepmap/p21/detail/header_reader.hpp>
#include <stepmap/p21/detail/input.hpp>
#include <stepmap/p21/detail/scanner.hpp>
#include <stepmap/p21/detail/token_mender.hpp>
#include <stepmap/p21/detail/utf16.hpp>
#include <stepmap/p21/read_options.hpp>

#include <string>
#include <string_view>
#include <utility>

namespace stepmap::p21::detail {

using stepmap::detail::shared;

/// What a text that does not begin as Part 21 seems to be.
inline const char* foreign_format(std::string_view text) {
    using namespace std::string_view_literals;
    if (text.starts_with("\x1F\x8B"))
        return "it seems to be compressed with gzip; unpack it first with <stepmap/interop/compressed.hpp>";
    if (text.starts_with("PK\x03\x04") || text.starts_with("PK\x05\x06"))
        return "it seems to be a zip archive; unpack it first with <stepmap/interop/compressed.hpp>";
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

/// The file afresh, to be parsed from what `token_mender` made of its text.
inline shared<mim::detail::source_file> with_mended_text(const mim::detail::source_file& of,
                                                         std::string mended) {
    shared file(new mim::detail::source_file());
    file->owner = of.owner;
    file->written = of.written;
    file->mended = std::move(mended);
    file->text = file->mended;
    file->units = of.units;
    file->odd_byte = of.odd_byte;
    file->raw_bytes = of.raw_bytes;
    return file;
}

inline void adopt_text(mim::detail::source_file& file, owned_bytes bytes,
                       const read_options& options) {
    file.raw_bytes = charset_for(options);
    file.units = code_units_of(bytes.view);
    if (file.units != code_units::bytes) {
        file.odd_byte = bytes.view.substr(bytes.view.size() - (bytes.view.size() % 2));
        const shared text(new std::string(from_utf16(bytes.view, file.units)));
        bytes = {text.owner, *text};
    }
    if (file.units != code_units::bytes || bytes.view.starts_with(utf8_mark))
        file.raw_bytes = mim::detail::charset::utf8();
    file.owner = std::move(bytes.owner);
    file.text = file.written = bytes.view;
}

/// Scans `file` into `model`. False if mending the text may give another result.
template <class Search>
bool scan_into(mim::model& model, const shared<mim::detail::source_file>& file,
               const read_options& options) {
    mim::detail::type_table types;
    stepmap::detail::report findings(options.limits, options.strict);
    scanner<Search> structure(*file, types, findings);
    if (!structure.scan())
        stepmap::detail::refuse("not-part21", std::string("not a Part 21 file: ") +
                                                  foreign_format(file->written));
    stepmap::detail::report tolerated(options.limits);
    header_reader::read(*file, options.limits, findings, tolerated);
    file->diagnostics = findings.take();
    for (diagnostic& finding : tolerated.take())
        file->diagnostics.push_back(std::move(finding));
    if (has_errors(file->diagnostics))
        throw error(std::move(file->diagnostics));

    file->diagnostics_once_edited = file->diagnostics;
    if (structure.signature() != nullptr)
        file->diagnostics_once_edited.push_back(
            {.severity = severity::warning,
             .code = "signature-voided",
             .message = "the file was edited, so its signature no longer holds",
             .line = file->position(structure.signature()).line});

    mim::detail::store_of(model) = mim::detail::store(file, std::move(types), options.limits);
    return !structure.needs_mending();
}

/// Makes a model of the bytes of a file. Few files have broken tokens, so only those are scanned
/// twice.
template <class Search = mim::detail::fastest_search>
mim::model load(owned_bytes bytes, const read_options& options) {
    shared file(new mim::detail::source_file());
    adopt_text(*file, std::move(bytes), options);
    mim::model model;
    std::string mended;
    try {
        if (!scan_into<Search>(model, file, options))
            mended = token_mender::mend(file->text);
    } catch (const error& refused) {
        // The markers were found in the text as written, and mending may move them.
        if (refused.diagnostics()[0].code != "conflict-marker")
            mended = token_mender::mend(file->text);
        if (mended.empty())
            throw;
    }
    if (!mended.empty()) {
        model = mim::model();
        file = with_mended_text(*file, std::move(mended));
        scan_into<Search>(model, file, options);
    }
    return model;
}

} // namespace stepmap::p21::detail
