#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/elemental_geometric_shape/arm.hpp>
#include <stepmap/modules/file_identification/arm.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A model that only stands for the one in a file.
struct External_geometric_model {
    std::optional<std::string> id{};
    std::string name{};
    std::optional<std::string> description{};
    ref<Geometric_coordinate_space> context_of_items{};
    partial_set<geometric_model_item> items{};
    std::optional<std::string> version_id{};
    ref<Digital_file> external_file{};
    using express = declared<subtype_of<Geometric_model>>;
    STEPMAP_ENTITY(External_geometric_model, id, name, description, context_of_items, items,
                   version_id, external_file);
};

} // namespace stepmap::arm
