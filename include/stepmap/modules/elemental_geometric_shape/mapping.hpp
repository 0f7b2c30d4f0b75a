#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/elemental_geometric_shape/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Geometric_coordinate_space> {
    using object = arm::Geometric_coordinate_space;
    static constexpr auto clauses =
        clauses_of(element("geometric_representation_context")
                       .only_when_used("Representation_context.representations_in_context"),
                   map<&object::dimension_count>(
                       "geometric_representation_context.coordinate_space_dimension"));
};

template <>
struct mapping<arm::Detailed_geometric_model_element> {
    static constexpr auto clauses = clauses_of(
        element("/SUBTYPE(Cartesian_point)/ /SUBTYPE(Direction)/ /SUBTYPE(Axis_placement)/ "
                "/SUBTYPE(Cartesian_transformation_3d)/ "
                "/SUBTYPE(Geometric_placement_operation)/"));
};

template <>
struct mapping<arm::Cartesian_point> {
    using object = arm::Cartesian_point;
    static constexpr auto clauses =
        clauses_of(element("cartesian_point").only_when_used("representation_item.WR1"),
                   map<&object::coordinates>("cartesian_point.coordinates[i]"));
};

template <>
struct mapping<arm::Direction> {
    using object = arm::Direction;
    static constexpr auto clauses =
        clauses_of(element("direction").only_when_used("representation_item.WR1"),
                   map<&object::direction_ratios>("direction.direction_ratios[i]"));
};

template <>
struct mapping<arm::Axis_placement> {
    using object = arm::Axis_placement;
    static constexpr auto clauses = clauses_of(
        element("placement"), map<&object::location>("placement.location -> cartesian_point"));
};

template <>
struct mapping<arm::Axis_placement_3d> {
    using object = arm::Axis_placement_3d;
    static constexpr auto clauses =
        clauses_of(element("axis2_placement_3d").only_when_used("representation_item.WR1"),
                   map<&object::axis>("axis2_placement_3d.axis -> direction"),
                   map<&object::ref_direction>("axis2_placement_3d.ref_direction -> direction"));
};

template <>
struct mapping<arm::Cartesian_transformation_3d> {
    using object = arm::Cartesian_transformation_3d;
    static constexpr auto clauses = clauses_of(
        element("cartesian_transformation_operator_3d").only_when_used("representation_item.WR1"),
        map<&object::axis1>("cartesian_transformation_operator.axis1 -> direction"),
        map<&object::axis2>("cartesian_transformation_operator.axis2 -> direction"),
        map<&object::axis3>("cartesian_transformation_operator_3d.axis3 -> direction"),
        map<&object::translation>(
            "cartesian_transformation_operator.local_origin -> cartesian_point"),
        map<&object::scale>("cartesian_transformation_operator.scale"),
        fill("functionally_defined_transformation.name = ''"));
};

template <>
struct mapping<arm::Axis_placement_mapping> {
    using object = arm::Axis_placement_mapping;
    static constexpr auto clauses =
        clauses_of(element("item_defined_transformation").only_when_used(),
                   map<&object::source>(
                       "item_defined_transformation.transform_item_1 -> representation_item => "
                       "axis2_placement_3d"),
                   map<&object::target>(
                       "item_defined_transformation.transform_item_2 -> representation_item => "
                       "axis2_placement_3d"),
                   fill("item_defined_transformation.name = ''"),
                   fill("item_defined_transformation.description = ''"));
};

template <>
struct mapping<arm::Geometric_placement_operation> {
    using object = arm::Geometric_placement_operation;
    static constexpr auto clauses = clauses_of(
        element("mapped_item"),
        map<&object::source>("mapped_item.mapping_source -> representation_map "
                             "representation_map.mapping_origin -> representation_item => "
                             "axis2_placement_3d"),
        map<&object::template_definition>(
            "mapped_item.mapping_source -> representation_map "
            "representation_map.mapped_representation -> representation => "
            "shape_representation"),
        unshared("representation_map"));
};

template <>
struct mapping<arm::Geometric_placement> {
    using object = arm::Geometric_placement;
    static constexpr auto clauses =
        clauses_of(detail::part_of_drawing(
                       element("mapped_item {mapped_item.mapping_target -> representation_item => "
                               "axis2_placement_3d}")
                           .only_when_used("representation_item.WR1")),
                   map<&object::target>(
                       "mapped_item.mapping_target -> representation_item => axis2_placement_3d"));
};

template <>
struct mapping<arm::Geometric_operator_transformation> {
    using object = arm::Geometric_operator_transformation;
    static constexpr auto clauses =
        clauses_of(detail::part_of_drawing(
                       element("mapped_item {mapped_item.mapping_target -> representation_item => "
                               "cartesian_transformation_operator_3d}")
                           .only_when_used("representation_item.WR1")),
                   map<&object::target>("mapped_item.mapping_target -> representation_item => "
                                        "cartesian_transformation_operator_3d"));
};

// The MIM wants an item, so a model without any gets its origin, which is not read back.
template <>
struct mapping<arm::Geometric_model> {
    using object = arm::Geometric_model;
    static constexpr auto clauses = clauses_of(
        detail::part_of_drawing(element("shape_representation").only_when_used()),
        map<&object::context_of_items>(
            "representation.context_of_items -> representation_context => "
            "geometric_representation_context"),
        map<&object::items>(
            "representation.items[i] -> representation_item {(=> axis2_placement_3d) (=> "
            "mapped_item)}"),
        map<&object::version_id>(
            "shape_representation identification_item = shape_representation "
            "identification_item <- applied_identification_assignment.items[i] "
            "{identification_assignment.role -> identification_role "
            "identification_role.name = 'version'} identification_assignment.assigned_id"),
        fill("representation.items[i] -> representation_item => cartesian_point"),
        fill("representation_item.name = ''"),
        fill("cartesian_point.coordinates[1] = 0. cartesian_point.coordinates[2] = 0. "
             "cartesian_point.coordinates[3] = 0."));
};

} // namespace stepmap
