#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_identification/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// One revision of a product.
struct Product_version {
    std::string id{}; ///< Unique among the product's versions.
    std::optional<std::string> description{};
    ref<Product> of_product{};
    STEPMAP_ENTITY(Product_version, id, description, of_product);
};

} // namespace stepmap::arm
