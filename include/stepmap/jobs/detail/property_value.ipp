#pragma once

#include <stepmap/jobs/detail/wording.hpp>

#include <optional>

namespace stepmap {

std::optional<double> property_value::number() const {
    const std::optional<std::int64_t> whole = integer();
    return whole ? static_cast<double>(*whole) : get<double>();
}

std::optional<bool> property_value::truth() const {
    const std::string word = text().value_or("");
    return detail::is_named(word, "true") || detail::is_named(word, "false")
               ? detail::is_named(word, "true")
               : get<bool>();
}

double property_value::in(const units::unit& unit) const {
    const std::optional<quantity> found = amount();
    if (!found)
        detail::refuse("wrong-unit", "'" + to_string(*this) +
                                         "' has no unit, and cannot be converted to " +
                                         to_string(unit));
    return found->in(unit);
}

} // namespace stepmap
