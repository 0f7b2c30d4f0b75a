#pragma once

#include <stepmap/jobs/detail/property_reader.hpp>
#include <stepmap/jobs/detail/property_writer.hpp>

#include <optional>
#include <string_view>
#include <vector>

namespace stepmap {

std::vector<property> properties_of(const arm::lookup& model, arm::any_ref object) {
    const std::vector<detail::stated_property> found = detail::stated_properties(model, object);
    return {found.begin(), found.end()};
}

std::optional<property_value> property_of(const arm::lookup& model, arm::any_ref object,
                                          std::string_view name) {
    for (const detail::stated_property& next : detail::stated_properties(model, object))
        if (next.is_called(detail::trimmed(name)))
            return next.value;
    return std::nullopt;
}

arm::ref<arm::Assigned_property> set_property(arm::objects& model, arm::any_ref object,
                                              std::string_view name, const property_value& value) {
    return detail::property_writer(model, object, name).set(value);
}

bool remove_property(arm::objects& model, arm::any_ref object, std::string_view name) {
    return detail::property_writer(model, object, name).remove();
}

} // namespace stepmap
