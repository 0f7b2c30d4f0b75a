#pragma once

#include <stepmap/express/detail/report.hpp>
#include <stepmap/express/diagnostic.hpp>
#include <stepmap/mim/detail/cells/cell_parser.hpp>
#include <stepmap/mim/detail/text/string_decoder.hpp>

#include <cstddef>
#include <string>
#include <utility>

// The wording of what the parser and the string decoder find. `place` says where.
namespace stepmap::mim::detail {

inline diagnostic worded(diagnostic place, severity level, const char* code, std::string message) {
    place.severity = level;
    place.code = code;
    place.message = place.instance ? '#' + std::to_string(*place.instance) + ": " + message
                                   : std::move(message);
    return place;
}

inline diagnostic parse_fault(diagnostic place, const parse_findings& found, std::size_t nesting) {
    std::string message = found.message;
    if (std::string_view(found.code) == "limit-nesting")
        message += ", which is " + std::to_string(nesting);
    return worded(std::move(place), severity::error, found.code, std::move(message));
}

inline diagnostic lower_case_warning(diagnostic place) {
    return worded(std::move(place), severity::warning, "lower-case",
                  "a name that Part 21 writes in upper case has lower-case letters");
}

inline diagnostic loose_real_warning(diagnostic place) {
    return worded(std::move(place), severity::warning, "nonstandard-real",
                  "a real lacks its leading digit, its point or a capital E");
}

/// Foreign bytes are left out: they are reported when the file is read.
inline void sum_string_faults(const diagnostic& place, const string_faults& faults,
                              stepmap::detail::report& findings) {
    if (faults.stray_backslash)
        findings.sum(worded(place, severity::warning, "stray-backslash",
                            "a backslash in a string begins no valid escape; it is kept"));
    if (faults.loose_escape)
        findings.sum(worded(place, severity::warning, "nonstandard-escape",
                            "an escape in a string is empty, has lower-case digits or names no "
                            "character"));
    if (faults.control_character)
        findings.sum(worded(place, severity::warning, "control-character",
                            "a string holds a raw control character; it is kept"));
}

} // namespace stepmap::mim::detail
