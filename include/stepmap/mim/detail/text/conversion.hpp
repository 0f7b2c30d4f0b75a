#pragma once

#include <memory>
#include <string>
#include <string_view>

namespace stepmap::mim::detail {

/// A caller's conversion to UTF-8, with its type erased.
struct conversion {
    std::shared_ptr<const void> state;
    bool (*call)(const void* state, std::string_view bytes, std::string& utf8) = nullptr;
};

} // namespace stepmap::mim::detail
