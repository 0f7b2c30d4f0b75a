#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_concept_identification/arm.hpp>
#include <stepmap/modules/product_view_definition/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// One variant that can be ordered and built.
struct Product_configuration {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    ref<Product_concept> item_context{};
    STEPMAP_ENTITY(Product_configuration, id, name, description, item_context);
};

using version_or_definition = select<Product_version, Product_view_definition>;

/// The design that realizes a variant. Several variants may share one.
struct Item_design_association {
    ref<Product_configuration> configuration{};
    version_or_definition design{}; ///< AP203 takes only a version.
    STEPMAP_ENTITY(Item_design_association, configuration, design);
};

} // namespace stepmap::arm
