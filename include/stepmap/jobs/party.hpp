#pragma once

#include <string>

namespace stepmap {

/// A person in an organization or, without a name, the organization itself.
struct party {
    std::string organization{};
    std::string last_name{};
    std::string first_name{};

    friend bool operator==(const party&, const party&) = default;
};

} // namespace stepmap
