#pragma once

#include <stepmap/express/detail/shared.hpp>
#include <stepmap/express/diagnostic.hpp>

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace stepmap {

/// Whether any of `findings` is an error.
inline bool has_errors(const std::vector<diagnostic>& findings) noexcept {
    for (const diagnostic& finding : findings)
        if (finding.severity == severity::error)
            return true;
    return false;
}

/// The one exception that stepmap throws when it cannot go on. `what()` lists the errors.
class error : public std::runtime_error {
public:
    explicit error(std::vector<diagnostic> findings)
        : std::runtime_error(describe(findings)),
          findings_(new std::vector<diagnostic>(std::move(findings))) {}

    explicit error(diagnostic finding) : error(std::vector<diagnostic>{std::move(finding)}) {}

    /// Why the work was refused.
    [[nodiscard]] const std::vector<diagnostic>& diagnostics() const& noexcept {
        return *findings_;
    }
    [[nodiscard]] const std::vector<diagnostic> diagnostics() const&& { return *findings_; }

private:
    static std::string describe(const std::vector<diagnostic>& findings) {
        std::string text;
        for (const diagnostic& finding : findings)
            if (finding.severity == severity::error)
                text.append(text.empty() ? "" : "\n").append(to_string(finding));
        return text;
    }

    // Shared, so that copying the exception cannot throw.
    detail::shared<const std::vector<diagnostic>> findings_;
};

namespace detail {

[[noreturn]] inline void refuse(const char* code, std::string message) {
    throw error(diagnostic{.code = code, .message = std::move(message)});
}

[[noreturn]] inline void refuse_for_memory() {
    refuse("out-of-memory", "there is not enough memory for this model; nothing was changed");
}

/// Hands over the findings, or throws them if one is an error.
inline std::vector<diagnostic> unless_errors(std::vector<diagnostic> findings) {
    if (has_errors(findings))
        throw error(std::move(findings));
    return findings;
}

} // namespace detail
} // namespace stepmap
