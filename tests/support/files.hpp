#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/p21.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace support {

/// A whole Part 21 text around the given instances.
inline std::string text_of(std::string_view data, std::string_view schema = "TEST_MIM") {
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
           "FILE_NAME('','',(''),(''),'','','');\nFILE_SCHEMA(('" +
           std::string(schema) + "'));\nENDSEC;\nDATA;\n" + std::string(data) +
           "ENDSEC;\nEND-ISO-10303-21;\n";
}

inline stepmap::mim::model file_of(std::string_view data, std::string_view schema = "TEST_MIM") {
    return stepmap::p21::read_string(text_of(data, schema));
}

/// The DATA section of a file as it is written.
inline std::string data_of(const stepmap::mim::model& file) {
    const std::string text = stepmap::p21::write_string(file);
    const std::size_t first = text.find("DATA;\n") + 6;
    return text.substr(first, text.rfind("ENDSEC;") - first);
}

/// For each finding its rule, or else its code, separated by blanks.
inline std::string labels(const std::vector<stepmap::diagnostic>& findings) {
    std::string text;
    for (const stepmap::diagnostic& finding : findings)
        text += (text.empty() ? "" : " ") + (finding.rule.empty() ? finding.code : finding.rule);
    return text;
}

/// The diagnostics with which `work` is refused; none if it is not.
template <class Work>
std::vector<stepmap::diagnostic> refusal(Work work) {
    try {
        work();
    } catch (const stepmap::error& refused) {
        return refused.diagnostics();
    }
    return {};
}

} // namespace support
