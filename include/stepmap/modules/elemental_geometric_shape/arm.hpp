#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/identification_assignment/arm.hpp>
#include <stepmap/modules/measure_representation/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// The space of a model. Its `units` hold the unit of its lengths.
struct Geometric_coordinate_space {
    std::string id{};
    std::string kind{};
    optional_set<ref<Unit>> units{};
    optional_set<ref<Uncertainty_with_unit>> accuracies{};
    int dimension_count{3};
    using express = declared<subtype_of<Numerical_representation_context>>;
    STEPMAP_ENTITY(Geometric_coordinate_space, id, kind, units, accuracies, dimension_count);
};

/// An item of a shape.
struct Detailed_geometric_model_element {
    std::string name{};
    using express = declared<subtype_of<Representation_item>, abstract>;
    STEPMAP_ENTITY(Detailed_geometric_model_element, name);
};

/// A position, in the length unit of the model or representation that it serves.
struct Cartesian_point {
    std::string name{};
    list<double, 1> coordinates{};
    using express = declared<subtype_of<Detailed_geometric_model_element>>;
    STEPMAP_ENTITY(Cartesian_point, name, coordinates);
};

/// A vector of any length but zero.
struct Direction {
    std::string name{};
    list<double, 2> direction_ratios{};
    using express = declared<subtype_of<Detailed_geometric_model_element>>;
    STEPMAP_ENTITY(Direction, name, direction_ratios);
};

/// A coordinate system within a model.
struct Axis_placement {
    std::string name{};
    ref<Cartesian_point> location{};
    using express = declared<subtype_of<Detailed_geometric_model_element>, abstract>;
    STEPMAP_ENTITY(Axis_placement, name, location);
};

/// A right-handed one in space.
struct Axis_placement_3d {
    std::string name{};
    ref<Cartesian_point> location{};
    std::optional<ref<Direction>> axis{};          ///< Its z.
    std::optional<ref<Direction>> ref_direction{}; ///< Near its x.
    using express = declared<subtype_of<Axis_placement>>;
    STEPMAP_ENTITY(Axis_placement_3d, name, location, axis, ref_direction);
};

/// A transformation that can also scale and mirror.
struct Cartesian_transformation_3d {
    std::string name{};
    std::optional<ref<Direction>> axis1{};
    std::optional<ref<Direction>> axis2{};
    std::optional<ref<Direction>> axis3{};
    ref<Cartesian_point> translation{};
    std::optional<double> scale{};
    using express = declared<subtype_of<Detailed_geometric_model_element>>;
    STEPMAP_ENTITY(Cartesian_transformation_3d, name, axis1, axis2, axis3, translation, scale);
};

/// The motion that takes one coordinate system to another.
struct Axis_placement_mapping {
    ref<Axis_placement> source{};
    ref<Axis_placement> target{};
    using express = declared<dependent>;
    STEPMAP_ENTITY(Axis_placement_mapping, source, target);
};

struct Geometric_model;

/// A whole model as an item of another.
struct Geometric_placement_operation {
    std::string name{};
    ref<Axis_placement> source{}; ///< In the template.
    ref<Geometric_model> template_definition{};
    using express = declared<subtype_of<Detailed_geometric_model_element>, abstract>;
    STEPMAP_ENTITY(Geometric_placement_operation, name, source, template_definition);
};

/// One that is moved to a coordinate system.
struct Geometric_placement {
    std::string name{};
    ref<Axis_placement> source{}; ///< In the template.
    ref<Geometric_model> template_definition{};
    ref<Axis_placement> target{};
    using express = declared<subtype_of<Geometric_placement_operation>>;
    STEPMAP_ENTITY(Geometric_placement, name, source, template_definition, target);
};

/// One that is transformed.
struct Geometric_operator_transformation {
    std::string name{};
    ref<Axis_placement> source{}; ///< In the template.
    ref<Geometric_model> template_definition{};
    ref<Cartesian_transformation_3d> target{};
    using express = declared<subtype_of<Geometric_placement_operation>>;
    STEPMAP_ENTITY(Geometric_operator_transformation, name, source, template_definition, target);
};

using geometric_model_item = select<Axis_placement, Geometric_placement_operation>;

/// A model of a shape. Its solids, faces and curves are not read: see `has_unread_members`.
struct Geometric_model {
    std::optional<std::string> id{};
    std::string name{};
    std::optional<std::string> description{};
    ref<Geometric_coordinate_space> context_of_items{};
    partial_set<geometric_model_item> items{};
    std::optional<std::string> version_id{};
    using express = declared<subtype_of<Representation>>;
    STEPMAP_ENTITY(Geometric_model, id, name, description, context_of_items, items, version_id);
};

} // namespace stepmap::arm
