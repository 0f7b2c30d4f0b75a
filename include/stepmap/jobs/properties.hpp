#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/jobs/property.hpp>

#include <optional>
#include <string_view>
#include <vector>

namespace stepmap {

/// The properties of a view, a usage or whatever else can have any, in the order of the file. One
/// that has several values gives each under its own name. Counts that only serve to check a
/// transfer are left out. Throws `error` for a reference to anything that cannot have properties.
[[nodiscard]] STEPMAP_DETAIL_DECL std::vector<property> properties_of(const arm::lookup& model,
                                                                      arm::any_ref object);

/// The first value of that name; unset if there is none.
[[nodiscard]] STEPMAP_DETAIL_DECL std::optional<property_value>
property_of(const arm::lookup& model, arm::any_ref object, std::string_view name);

/// Sets a user-defined attribute, in place of any of that name, as the model's protocol spells it.
/// Throws `error`, with the model unchanged, if the object or the protocol cannot have it.
STEPMAP_DETAIL_DECL arm::ref<arm::Assigned_property> set_property(arm::objects& model,
                                                                  arm::any_ref object,
                                                                  std::string_view name,
                                                                  const property_value& value);

inline arm::ref<arm::Assigned_property> set_property(arm::objects& model, arm::any_ref object,
                                                     std::string_view name, double number,
                                                     const units::unit& unit) {
    return set_property(model, object, name, quantity{number, unit});
}

/// Removes each value of that name, with what only it used. False if there was none. It takes a
/// pass over the model.
STEPMAP_DETAIL_DECL bool remove_property(arm::objects& model, arm::any_ref object,
                                         std::string_view name);

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/properties.ipp>
#endif
