#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A kind of property, such as viscosity.
struct Independent_property {
    std::string id{}; ///< Often empty, and need not be unique.
    std::string property_type{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(Independent_property, id, property_type, description);
};

/// A link between two kinds of property.
struct Independent_property_relationship {
    std::string relation_type{}; ///< Such as 'hierarchy', 'dependency' or 'substitution'.
    std::optional<std::string> description{};
    ref<Independent_property> relating{};
    ref<Independent_property> related{};
    STEPMAP_ENTITY(Independent_property_relationship, relation_type, description, relating,
                   related);
};

} // namespace stepmap::arm
