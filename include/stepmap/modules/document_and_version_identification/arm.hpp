#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_version/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A managed document, across its versions. It is a `product` in the MIM.
struct Document {
    std::string id{};
    std::optional<std::string> name{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Product>>;
    STEPMAP_ENTITY(Document, id, name, description);
};

/// One revision of a document.
struct Document_version {
    std::string id{};
    std::optional<std::string> description{};
    ref<Document> of_product{};
    using express = declared<subtype_of<Product_version>>;
    STEPMAP_ENTITY(Document_version, id, description, of_product);
};

} // namespace stepmap::arm
