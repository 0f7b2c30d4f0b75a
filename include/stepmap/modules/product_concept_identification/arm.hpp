#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// Where a family is offered. It needs a name or a segment.
struct Market {
    std::string name{};
    std::optional<std::string> market_segment_type{};
    STEPMAP_ENTITY(Market, name, market_segment_type);
};

/// A family of products as it is sold. It is no `Product`, and has no versions.
struct Product_concept {
    std::string id{}; ///< Unique.
    std::string name{};
    std::optional<std::string> description{};
    std::optional<ref<Market>> target_market{};
    STEPMAP_ENTITY(Product_concept, id, name, description, target_market);
};

} // namespace stepmap::arm
