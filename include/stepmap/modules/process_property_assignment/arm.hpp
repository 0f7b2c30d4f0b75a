#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/activity/arm.hpp>
#include <stepmap/modules/foundation_representation/arm.hpp>
#include <stepmap/modules/independent_property/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using characterized_activity_definition = extensible_select<"characterized_activity_definition">;

/// A property of an activity or a method, such as a cost.
struct Activity_property {
    std::string name{};
    std::string description{};
    characterized_activity_definition described_element{};
    STEPMAP_ENTITY(Activity_property, name, description, described_element);
};

/// One of a known kind, and named by it.
struct Applied_independent_activity_property {
    std::string description{};
    characterized_activity_definition described_element{};
    ref<Independent_property> base_element_property{};
    using express = declared<subtype_of<Activity_property>,
                             derived<"name", "base_element_property", "property_type">>;
    STEPMAP_ENTITY(Applied_independent_activity_property, description, described_element,
                   base_element_property);
};

/// The link from such a property to its value.
struct Activity_property_representation {
    std::optional<std::string> description{};
    ref<Activity_property> property{};
    ref<Representation> rep{};
    std::string role{};
    STEPMAP_ENTITY(Activity_property_representation, description, property, rep, role);
};

struct characterized_activities
    : based_on<characterized_activity_definition, Activity, Activity_method> {};

} // namespace stepmap::arm
