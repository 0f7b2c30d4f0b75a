#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_version/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// The design of a part, an assembly or a material. One that no assignment puts in 'part', 'raw
/// material' or 'tool' is written into the category 'part'.
struct Part {
    std::string id{};
    std::optional<std::string> name{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Product>>;
    STEPMAP_ENTITY(Part, id, name, description);
};

/// One revision of a part.
struct Part_version {
    std::string id{};
    std::optional<std::string> description{};
    ref<Part> of_product{};
    using express = declared<subtype_of<Product_version>>;
    STEPMAP_ENTITY(Part_version, id, description, of_product);
};

} // namespace stepmap::arm
