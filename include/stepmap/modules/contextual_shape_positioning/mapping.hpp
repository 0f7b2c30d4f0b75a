#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/contextual_shape_positioning/arm.hpp>
#include <stepmap/modules/external_model/mapping.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_placement_mapping =
    "representation_relationship_with_transformation.transformation_operator -> "
    "transformation transformation = item_defined_transformation";
inline constexpr const char* to_placement_operator =
    "representation_relationship_with_transformation.transformation_operator -> "
    "transformation transformation = functionally_defined_transformation => "
    "cartesian_transformation_operator_3d";
inline constexpr const char* with_transformation =
    "shape_representation_relationship <= representation_relationship => "
    "representation_relationship_with_transformation";
} // namespace detail

template <>
struct mapping<arm::Geometric_model_relationship> {
    using object = arm::Geometric_model_relationship;
    static constexpr auto clauses = clauses_of(
        element("shape_representation_relationship"),
        map<&object::relation_type>("representation_relationship.name"),
        map<&object::description>("representation_relationship.description").empty_is_unset(),
        map<&object::rep_1>(
            "representation_relationship.rep_1 -> representation => shape_representation"),
        map<&object::rep_2>(
            "representation_relationship.rep_2 -> representation => shape_representation"));
};

template <>
struct mapping<arm::Geometric_model_relationship_with_transformation> {
    static constexpr auto clauses = clauses_of(element(detail::with_transformation));
};

template <>
struct mapping<arm::Geometric_relationship_with_placement_transformation> {
    using object = arm::Geometric_relationship_with_placement_transformation;
    static constexpr auto clauses = clauses_of(
        element({detail::with_transformation, "{", detail::to_placement_mapping, "}"}),
        map<&object::transformation>({detail::with_transformation, detail::to_placement_mapping}));
};

template <>
struct mapping<arm::Geometric_relationship_with_operator_transformation> {
    using object = arm::Geometric_relationship_with_operator_transformation;
    static constexpr auto clauses = clauses_of(
        element({detail::with_transformation, "{", detail::to_placement_operator, "}"}),
        map<&object::transformation>({detail::with_transformation, detail::to_placement_operator}));
};

template <>
struct mapping<arm::Contextual_shape_representation> {
    using object = arm::Contextual_shape_representation;
    static constexpr auto clauses =
        clauses_of(element("context_dependent_shape_representation"),
                   map<&object::contextual_shape>(
                       "context_dependent_shape_representation.represented_product_relation -> "
                       "product_definition_shape"),
                   map<&object::representing_relationship>(
                       "context_dependent_shape_representation.representation_relation -> "
                       "shape_representation_relationship"));
};

template <>
struct mapping<arm::Geometric_placement_model> {
    static constexpr auto clauses = clauses_of(detail::part_of_drawing(
        element({"shape_representation {<- shape_definition_representation.used_representation "
                 "property_definition_representation.definition -> "
                 "/MAPPING_OF(Contextual_item_shape)/} {representation.items[i] -> "
                 "representation_item => mapped_item} !{",
                 detail::to_external_file, "}"})
            .implied()
            .only_when_used()));
};

template <>
struct mapping<arm::Shape_placement_association> {
    static constexpr auto clauses =
        clauses_of(element("shape_definition_representation "
                           "{property_definition_representation.definition -> "
                           "/MAPPING_OF(Contextual_item_shape)/} "
                           "{property_definition_representation.used_representation -> "
                           "/MAPPING_OF(Geometric_placement_model)/}")
                       .implied());
};

} // namespace stepmap
