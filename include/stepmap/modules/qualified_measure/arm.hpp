#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/measure_representation/arm.hpp>

#include <string>

namespace stepmap::arm {

/// What kind of value a number is.
struct Pre_defined_type_qualifier {
    std::string name{}; ///< Such as 'minimum', 'maximum', 'nominal' or 'measured'.
    using express = declared<dependent>;
    STEPMAP_ENTITY(Pre_defined_type_qualifier, name);
};

/// A number with its unit and qualifiers.
struct Qualified_numerical_item_with_unit {
    std::string name{};
    ref<Unit> unit{};
    measure_value value_component{};
    set<ref<Pre_defined_type_qualifier>, 1> qualifiers{};
    using express = declared<subtype_of<Numerical_item_with_unit>>;
    STEPMAP_ENTITY(Qualified_numerical_item_with_unit, name, unit, value_component, qualifiers);
};

} // namespace stepmap::arm
