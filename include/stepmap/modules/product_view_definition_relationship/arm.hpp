#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_view_definition/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A link between two views.
struct View_definition_relationship {
    std::optional<std::string> id{};
    std::optional<std::string>
        relation_type{}; ///< CAD systems put the name of the occurrence here.
    std::optional<std::string> description{};
    ref<Product_view_definition> relating_view{};
    ref<Product_view_definition> related_view{};
    STEPMAP_ENTITY(View_definition_relationship, id, relation_type, description, relating_view,
                   related_view);
};

/// The related view is used within the relating one.
struct View_definition_usage {
    std::optional<std::string> id{};
    std::optional<std::string> relation_type{};
    std::optional<std::string> description{};
    ref<Product_view_definition> relating_view{};
    ref<Product_view_definition> related_view{};
    using express = declared<subtype_of<View_definition_relationship>>;
    STEPMAP_ENTITY(View_definition_usage, id, relation_type, description, relating_view,
                   related_view);
};

} // namespace stepmap::arm
