#pragma once

#include <stepmap/modules/contextual_shape_positioning/arm.hpp>
#include <stepmap/modules/contextual_shape_positioning/mim.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/shape_property_assignment/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1027: where a usage puts its component's shape.
struct contextual_shape_positioning : detail::module_with_rules<contextual_shape_positioning> {
    static constexpr const char* name = "Contextual_shape_positioning";
    static constexpr int part = 1027;
    static constexpr auto uses = types<shape_property_assignment>;
    static constexpr auto arm_entities =
        types<arm::Geometric_model_relationship,
              arm::Geometric_model_relationship_with_transformation,
              arm::Geometric_relationship_with_placement_transformation,
              arm::Geometric_relationship_with_operator_transformation,
              arm::Contextual_shape_representation, arm::Geometric_placement_model,
              arm::Shape_placement_association>;
    static constexpr auto mim_declarations =
        types<mim::context_dependent_shape_representation,
              mim::representation_relationship_with_transformation>;
};

} // namespace stepmap::modules
