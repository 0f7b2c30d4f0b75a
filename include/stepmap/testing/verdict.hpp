#pragma once

#include <string>
#include <vector>

namespace stepmap::testing {

/// The result of a check, for any test framework: true if it passed.
struct verdict {
    std::vector<std::string> problems{};

    explicit operator bool() const noexcept { return problems.empty(); }
};

/// The problems, one to a line; "ok" if there are none.
inline std::string to_string(const verdict& result) {
    std::string text;
    for (const std::string& problem : result.problems)
        text += problem + '\n';
    return result ? "ok" : text;
}

} // namespace stepmap::testing
