#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_identification/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A kind of product, such as 'part' or 'document'.
struct Product_category {
    std::optional<std::string> id{};
    std::string name{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(Product_category, id, name, description);
};

/// The products of a category. Those of one category are written as one.
struct Product_category_assignment {
    ref<Product_category> category{};
    set<ref<Product>, 1> products{};
    STEPMAP_ENTITY(Product_category_assignment, category, products);
};

/// One category within a wider one.
struct Product_category_hierarchy {
    ref<Product_category> super_category{};
    ref<Product_category> sub_category{};
    STEPMAP_ENTITY(Product_category_hierarchy, super_category, sub_category);
};

} // namespace stepmap::arm
