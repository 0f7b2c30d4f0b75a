#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/geometric_validation_property_representation/arm.hpp>
#include <stepmap/modules/geometric_validation_property_representation/mim.hpp>
#include <stepmap/modules/shape_property_assignment/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1039: the volume, area and centroid that an exporter states for a shape.
struct geometric_validation_property_representation
    : detail::module_with_rules<geometric_validation_property_representation> {
    static constexpr const char* name = "Geometric_validation_property_representation";
    static constexpr int part = 1039;
    static constexpr auto uses = types<shape_property_assignment>;
    static constexpr auto arm_entities = types<arm::Geometric_validation_property>;
    static constexpr auto mim_declarations = types<mim::shape_representation>;
};

} // namespace stepmap::modules
