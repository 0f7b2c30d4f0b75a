#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A product that may stand in for another anywhere. The link goes one way.
struct Alternate_product_relationship {
    std::optional<std::string> name{};
    std::optional<std::string> description{};
    ref<Product> alternate_product{};
    ref<Product> base_product{};
    std::string criteria{}; ///< Such as 'any use'.
    STEPMAP_ENTITY(Alternate_product_relationship, name, description, alternate_product,
                   base_product, criteria);
};

/// A usage that may replace another of the same assembly. The link goes one way.
struct Assembly_relationship_substitution {
    std::optional<std::string> name{};
    std::optional<std::string> description{};
    ref<Assembly_component_relationship> base_relationship{};
    ref<Assembly_component_relationship> substitute_relationship{};
    STEPMAP_ENTITY(Assembly_relationship_substitution, name, description, base_relationship,
                   substitute_relationship);
};

} // namespace stepmap::arm
