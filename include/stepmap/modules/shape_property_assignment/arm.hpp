#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/external_model/arm.hpp>
#include <stepmap/modules/product_view_definition_properties/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using shapeable_item = select<Product_view_definition, View_definition_usage>;

/// The shape of a view or usage, each of which has one at most.
struct Item_shape {
    std::optional<std::string> id{};
    std::optional<std::string> description{};
    shapeable_item described_element{};
    STEPMAP_ENTITY(Item_shape, id, description, described_element);
};

/// The shape of a component where one usage puts it.
struct Contextual_item_shape {
    std::optional<std::string> id{};
    std::optional<std::string> description{};
    ref<View_definition_usage> described_element{};
    using express = declared<subtype_of<Item_shape>>;
    STEPMAP_ENTITY(Contextual_item_shape, id, description, described_element);
};

/// A portion of a shape, such as a face or a solid. Some property must describe it.
struct Shape_element {
    std::optional<std::string> id{};
    std::string element_name{}; ///< Mostly empty.
    std::optional<std::string> description{};
    ref<Item_shape> containing_shape{};
    using express = declared<dependent>;
    STEPMAP_ENTITY(Shape_element, id, element_name, description, containing_shape);
};

using shape_select = select<Item_shape, Shape_element>;

/// The link from a shape to a model of it.
struct Shape_description_association {
    shape_select represented_characteristic{};
    ref<Geometric_model> representation{};
    std::optional<std::string> role{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(Shape_description_association, represented_characteristic, representation, role,
                   description);
};

struct shape_element_property_select : based_on<property_assignment_select, Shape_element> {};

} // namespace stepmap::arm
