#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>

namespace stepmap {

/// The number after `#` that names an instance in a Part 21 file.
using instance_id = std::uint64_t;

/// The number that names an ARM object within its model. Keys start at 1; 0 is no object.
using object_key = std::uint32_t;

/// A note tells of a choice made on valid data, a warning of a repair or a doubt, and an error of
/// data that is invalid.
enum class severity : std::uint8_t { note, warning, error };

/// One finding: what is wrong, and where. Fields that do not apply are empty or zero.
struct diagnostic {
    stepmap::severity severity = stepmap::severity::error;
    std::string code{};    ///< Stable, for programs to test; docs/diagnostics.md lists them.
    std::string message{}; ///< For people; its wording may change.
    std::optional<instance_id> instance{};
    std::size_t line = 0;    ///< Counted from 1.
    std::size_t column = 0;  ///< In bytes, counted from 1.
    object_key object = 0;   ///< The ARM object concerned.
    std::string attribute{}; ///< As `Envelope.wrapping` for the ARM, `product.id` for the MIM.
    std::string rule{};      ///< The label of a broken rule, as `calendar_date.WR1`.
    std::size_t count = 1;   ///< How many findings of this kind it stands for.

    friend bool operator==(const diagnostic&, const diagnostic&) = default;
};

/// "note", "warning" or "error".
constexpr const char* to_string(severity level) noexcept {
    if (level == severity::note)
        return "note";
    return level == severity::warning ? "warning" : "error";
}

/// One line in the form `file:line: severity: message [code]`; the column, where known, opens the
/// message.
inline std::string to_string(const diagnostic& finding, const std::string& file = {}) {
    std::string text = file;
    if (finding.line != 0)
        text += (file.empty() ? "line " : ":") + std::to_string(finding.line);
    if (!text.empty())
        text += ": ";
    text += to_string(finding.severity);
    text += ": ";
    if (finding.column != 0)
        text += "column " + std::to_string(finding.column) + ": ";
    text += finding.message;
    if (finding.count > 1)
        text += " (and " + std::to_string(finding.count - 1) + " more like it)";
    return text + " [" + finding.code + "]";
}

} // namespace stepmap
