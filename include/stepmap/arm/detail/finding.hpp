#pragma once

#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/express/diagnostic.hpp>

#include <string>

namespace stepmap::detail {

/// A diagnostic placed at an ARM object, and at its instance if it has one.
inline diagnostic finding_at(const arm::detail::object_table& model, object_key key, severity level,
                             const char* code, const std::string& message) {
    diagnostic found{
        .severity = level, .code = code, .message = model.describe(key) + ": " + message};
    found.object = key;
    if (const auto from = model.origin_of(key)) {
        found.instance = from->instance;
        found.message = '#' + std::to_string(from->instance) + ' ' + found.message;
    }
    return found;
}

} // namespace stepmap::detail
