#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/foundation_representation/arm.hpp>
#include <stepmap/modules/value_with_unit/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A numeric value.
struct Measure_item {
    std::string name{};
    using express = declared<subtype_of<Representation_item>, abstract>;
    STEPMAP_ENTITY(Measure_item, name);
};

/// A number with its own unit.
struct Numerical_item_with_unit {
    std::string name{};
    ref<Unit> unit{};
    measure_value value_component{};
    using express = declared<subtype_of<Measure_item, Value_with_unit>>;
    STEPMAP_ENTITY(Numerical_item_with_unit, name, unit, value_component);
};

/// A number in a unit of its representation's context.
struct Numerical_item_with_global_unit {
    std::string name{};
    measure_value value_component{};
    using express = declared<subtype_of<Measure_item>>;
    STEPMAP_ENTITY(Numerical_item_with_global_unit, name, value_component);
};

/// A context that has units or accuracies, or in which a number stands.
struct Numerical_representation_context {
    std::string id{};
    std::string kind{};
    optional_set<ref<Unit>> units{};
    optional_set<ref<Uncertainty_with_unit>> accuracies{};
    using express = declared<subtype_of<Representation_context>>;
    STEPMAP_ENTITY(Numerical_representation_context, id, kind, units, accuracies);
};

/// A representation that holds a number, or whose context has units or accuracies.
struct Property_value_representation {
    std::optional<std::string> id{};
    std::string name{};
    std::optional<std::string> description{};
    ref<Numerical_representation_context> context_of_items{};
    set<ref<Representation_item>, 1> items{};
    using express = declared<subtype_of<Representation>>;
    STEPMAP_ENTITY(Property_value_representation, id, name, description, context_of_items, items);
};

} // namespace stepmap::arm
