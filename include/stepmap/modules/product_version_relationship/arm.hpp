#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/document_and_version_identification/arm.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A link between two versions. The newest is the end of a 'sequence', and need not have the
/// greatest id.
struct Product_version_relationship {
    std::string relation_type{}; ///< Such as 'sequence', 'derivation' or 'hierarchy'.
    std::optional<std::string> description{};
    ref<Product_version> relating_version{};
    ref<Product_version> related_version{}; ///< The later, or dependent one.
    STEPMAP_ENTITY(Product_version_relationship, relation_type, description, relating_version,
                   related_version);
};

/// One thing under the buyer's number, which is the relating one, and the supplier's.
struct Supplied_part_relationship {
    std::string relation_type{"supplied item"}; ///< Or 'supplied document'.
    std::optional<std::string> description{};
    ref<Product_version> relating_version{};
    ref<Product_version> related_version{}; ///< The later, or dependent one.
    using express = declared<subtype_of<Product_version_relationship>>;
    STEPMAP_ENTITY(Supplied_part_relationship, relation_type, description, relating_version,
                   related_version);
};

} // namespace stepmap::arm
