#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/part_view_definition/arm.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>
#include <stepmap/modules/value_with_unit/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A part is made from another. It adds no line to a parts list.
struct Make_from_relationship {
    std::optional<std::string> id{};
    std::optional<std::string> relation_type{};
    std::optional<std::string> description{};
    ref<Part_view_definition> relating_view{};      ///< The part that is made.
    ref<Part_view_definition> related_view{};       ///< The stock, or the material.
    std::optional<ref<Value_with_unit>> quantity{}; ///< Unset is written as one piece.
    std::optional<int> priority{};                  ///< Lower is preferred. Unset is written as 1.
    using express = declared<subtype_of<View_definition_usage>>;
    STEPMAP_ENTITY(Make_from_relationship, id, relation_type, description, relating_view,
                   related_view, quantity, priority);
};

} // namespace stepmap::arm
