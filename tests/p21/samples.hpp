#pragma once

#include <stepmap/p21.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace p21_test {

/// Seven lines, so the first instance is on line 8.
inline const std::string opening = "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
                                   "FILE_NAME('n','',(''),(''),'','','');\nFILE_SCHEMA(('S'));\n"
                                   "ENDSEC;\nDATA;\n";
inline const std::string closing = "ENDSEC;\nEND-ISO-10303-21;\n";

inline std::string file_with(const std::string& data) {
    return opening + data + closing;
}

inline std::string replaced(std::string text, std::string_view old, std::string_view with) {
    for (auto at = text.find(old); at != std::string::npos; at = text.find(old, at + with.size()))
        text.replace(at, old.size(), with);
    return text;
}

/// The codes, with a space between them.
inline std::string codes(const std::vector<stepmap::diagnostic>& findings) {
    std::string text;
    for (const stepmap::diagnostic& finding : findings)
        text += (text.empty() ? "" : " ") + finding.code;
    return text;
}

/// The first diagnostic that `work` throws; its code is empty if it throws none.
template <class Work>
stepmap::diagnostic refusal(Work work) {
    try {
        static_cast<void>(work());
    } catch (const stepmap::error& refused) {
        return refused.diagnostics().at(0);
    }
    return {};
}

inline stepmap::diagnostic refusal_of(const std::string& text,
                                      const stepmap::p21::read_options& options = {}) {
    return refusal([&] { return stepmap::p21::read_string(text, options); });
}

inline bool mentions(const stepmap::diagnostic& finding, std::string_view words) {
    return finding.message.find(words) != std::string::npos;
}

inline std::string utf16_bytes(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        bytes += static_cast<char>(big_endian ? unit >> 8U : unit & 0xFFU);
        bytes += static_cast<char>(big_endian ? unit & 0xFFU : unit >> 8U);
    }
    return bytes;
}

} // namespace p21_test
