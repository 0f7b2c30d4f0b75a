#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/elemental_geometric_shape/arm.hpp>
#include <stepmap/modules/elemental_geometric_shape/mim.hpp>
#include <stepmap/modules/identification_assignment/module.hpp>
#include <stepmap/modules/measure_representation/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1004: models of shapes, as far as placements, points and units go.
struct elemental_geometric_shape : detail::module_with_rules<elemental_geometric_shape> {
    static constexpr const char* name = "Elemental_geometric_shape";
    static constexpr int part = 1004;
    static constexpr auto uses = types<measure_representation, identification_assignment>;
    static constexpr auto arm_entities =
        types<arm::Geometric_coordinate_space, arm::Detailed_geometric_model_element,
              arm::Cartesian_point, arm::Direction, arm::Axis_placement, arm::Axis_placement_3d,
              arm::Cartesian_transformation_3d, arm::Axis_placement_mapping,
              arm::Geometric_placement_operation, arm::Geometric_placement,
              arm::Geometric_operator_transformation, arm::Geometric_model>;
    static constexpr auto mim_declarations =
        types<mim::geometric_representation_context, mim::axis2_placement_3d,
              mim::cartesian_transformation_operator_3d, mim::item_defined_transformation,
              mim::mapped_item, mim::shape_representation, mim::model_identification_item>;
};

} // namespace stepmap::modules
