#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/shape_property_assignment/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A link between two models.
struct Geometric_model_relationship {
    std::string relation_type{};
    std::string description{};
    ref<Geometric_model> rep_1{}; ///< That of the component, unless the exporter has them reversed.
    ref<Geometric_model> rep_2{}; ///< That of the assembly.
    STEPMAP_ENTITY(Geometric_model_relationship, relation_type, description, rep_1, rep_2);
};

/// One that takes the first into the space of the second.
struct Geometric_model_relationship_with_transformation {
    std::string relation_type{};
    std::string description{};
    ref<Geometric_model> rep_1{}; ///< That of the component, unless the exporter has them reversed.
    ref<Geometric_model> rep_2{}; ///< That of the assembly.
    using express = declared<subtype_of<Geometric_model_relationship>, abstract>;
    STEPMAP_ENTITY(Geometric_model_relationship_with_transformation, relation_type, description,
                   rep_1, rep_2);
};

/// One that moves it.
struct Geometric_relationship_with_placement_transformation {
    std::string relation_type{};
    std::string description{};
    ref<Geometric_model> rep_1{}; ///< That of the component, unless the exporter has them reversed.
    ref<Geometric_model> rep_2{}; ///< That of the assembly.
    ref<Axis_placement_mapping> transformation{};
    using express = declared<subtype_of<Geometric_model_relationship_with_transformation>>;
    STEPMAP_ENTITY(Geometric_relationship_with_placement_transformation, relation_type, description,
                   rep_1, rep_2, transformation);
};

/// One that may also scale or mirror it.
struct Geometric_relationship_with_operator_transformation {
    std::string relation_type{};
    std::string description{};
    ref<Geometric_model> rep_1{}; ///< That of the component, unless the exporter has them reversed.
    ref<Geometric_model> rep_2{}; ///< That of the assembly.
    ref<Cartesian_transformation_3d> transformation{};
    using express = declared<subtype_of<Geometric_model_relationship_with_transformation>>;
    STEPMAP_ENTITY(Geometric_relationship_with_operator_transformation, relation_type, description,
                   rep_1, rep_2, transformation);
};

/// Places a usage by a relationship between two models.
struct Contextual_shape_representation {
    ref<Contextual_item_shape> contextual_shape{};
    ref<Geometric_model_relationship> representing_relationship{};
    STEPMAP_ENTITY(Contextual_shape_representation, contextual_shape, representing_relationship);
};

/// A model whose item is the component's model, placed.
struct Geometric_placement_model {
    std::optional<std::string> id{};
    std::string name{};
    std::optional<std::string> description{};
    ref<Geometric_coordinate_space> context_of_items{};
    partial_set<geometric_model_item> items{};
    std::optional<std::string> version_id{};
    using express = declared<subtype_of<Geometric_model>>;
    STEPMAP_ENTITY(Geometric_placement_model, id, name, description, context_of_items, items,
                   version_id);
};

/// Places a usage by such a model.
struct Shape_placement_association {
    ref<Contextual_item_shape> represented_characteristic{};
    ref<Geometric_placement_model> representation{};
    std::optional<std::string> role{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Shape_description_association>>;
    STEPMAP_ENTITY(Shape_placement_association, represented_characteristic, representation, role,
                   description);
};

} // namespace stepmap::arm
