#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_identification/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A link between two products, for all their versions. Only AP239 and AP242 have it.
struct Product_relationship {
    std::string relation_type{};
    std::optional<std::string> description{};
    ref<Product> relating_product{};
    ref<Product> related_product{}; ///< The dependent one.
    STEPMAP_ENTITY(Product_relationship, relation_type, description, relating_product,
                   related_product);
};

} // namespace stepmap::arm
