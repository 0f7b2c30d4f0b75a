#pragma once

#include <stepmap/modules/foundation_representation/arm.hpp>

#include <cstdint>
#include <string>

namespace stepmap::arm {

/// A whole number without a unit.
struct Integer_representation_item {
    std::string name{};
    std::int64_t integer_value{};
    using express = declared<subtype_of<Representation_item>>;
    STEPMAP_ENTITY(Integer_representation_item, name, integer_value);
};

/// A number without a unit.
struct Real_representation_item {
    std::string name{};
    double real_value{};
    using express = declared<subtype_of<Representation_item>>;
    STEPMAP_ENTITY(Real_representation_item, name, real_value);
};

/// A truth value.
struct Boolean_representation_item {
    std::string name{};
    bool boolean_value{};
    using express = declared<subtype_of<Representation_item>>;
    STEPMAP_ENTITY(Boolean_representation_item, name, boolean_value);
};

} // namespace stepmap::arm
