#pragma once

#include <string>
#include <vector>

namespace stepmap::mim {

/// The header section of a Part 21 file, in UTF-8. No clock is read: set `time_stamp` if one is
/// wanted. An empty list is written as `('')`, and that is read as an empty list.
struct header {
    std::vector<std::string> description{};
    std::string implementation_level = "2;1";
    std::string name{};
    std::string time_stamp{}; ///< ISO 8601, as `2024-05-17T09:30:00+02:00`.
    std::vector<std::string> author{};
    std::vector<std::string> organization{};
    std::string preprocessor_version = "stepmap";
    std::string originating_system{};
    std::string authorization{};
    /// Each a name in upper case, which an object identifier in braces may follow.
    std::vector<std::string> schemas{};

    friend bool operator==(const header&, const header&) = default;
};

} // namespace stepmap::mim
