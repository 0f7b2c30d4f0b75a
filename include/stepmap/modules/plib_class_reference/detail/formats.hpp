#pragma once

#include <stepmap/mapping/rule_report.hpp>

#include <cstddef>
#include <string>

// The formats of ISO 13584-42. Its editions differ and no STEP rule checks them, so these only
// warn.
namespace stepmap::detail {

inline void check_plib_code(arm::any_ref object, const std::string& code, const char* type,
                            std::size_t longest, rule_report& rules) {
    std::size_t characters = 0;
    for (const char byte : code)
        characters += (static_cast<unsigned char>(byte) & 0xC0U) != 0x80 ? 1U : 0U;
    if (code.empty() || characters > longest || code.find_first_of(".- ") != std::string::npos)
        rules.broken(object, type,
                     "'" + code + "' should have 1 to " + std::to_string(longest) +
                         " characters, and no dot, hyphen or space (ISO 13584-42)",
                     severity::warning);
}

inline void check_plib_version(arm::any_ref object, const std::string& version,
                               rule_report& rules) {
    if (version.empty() || version.size() > 9 ||
        version.find_first_not_of("0123456789") != std::string::npos)
        rules.broken(object, "version_type",
                     "'" + version + "' should be 1 to 9 digits (ISO 13584-42)", severity::warning);
}

} // namespace stepmap::detail
