#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/shape_property_assignment/arm.hpp>

#include <string>

namespace stepmap::arm {

using material_item_select = extensible_select<"material_item_select">;

/// What the items are made of.
struct Material_identification {
    std::string material_name{};
    set<material_item_select, 1> items{};
    STEPMAP_ENTITY(Material_identification, material_name, items);
};

struct material_items : based_on<material_item_select, Product_view_definition,
                                 View_definition_usage, Item_shape, Hardcopy> {};

} // namespace stepmap::arm
