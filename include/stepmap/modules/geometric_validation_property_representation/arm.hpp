#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/shape_property_assignment/arm.hpp>

#include <string>

namespace stepmap::arm {

using validation_value = select<Cartesian_point, Measure_item>;

/// One number or point that is stated of a shape. The value's name tells which.
struct Geometric_validation_property {
    std::string name{};                             ///< Such as 'volume', or empty.
    ref<Representation_context> context_of_items{}; ///< Gives a point its unit.
    validation_value property_value{};
    shape_select described_element{};
    STEPMAP_ENTITY(Geometric_validation_property, name, context_of_items, property_value,
                   described_element);
};

} // namespace stepmap::arm
