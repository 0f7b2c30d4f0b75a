#pragma once

#include <stepmap/arm/entity.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// Something made or used, across all its versions. Its `id` need not be unique.
struct Product {
    std::string id{};
    std::optional<std::string> name{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(Product, id, name, description);
};

} // namespace stepmap::arm
