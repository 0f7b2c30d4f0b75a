#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using external_identification_item = extensible_select<"external_identification_item">;

/// A place where the item is kept. A file has no mark for the subtypes: they are told by the item
/// and by whether there is an `external_id`.
struct External_source_identification {
    std::string source_id{};
    std::string source_type{};
    external_identification_item item{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(External_source_identification, source_id, source_type, item, description);
};

/// A place, and the item's name there.
struct External_item_identification {
    std::string source_id{};
    std::string source_type{};
    external_identification_item item{};
    std::optional<std::string> description{};
    std::string external_id{};
    using express = declared<subtype_of<External_source_identification>>;
    STEPMAP_ENTITY(External_item_identification, source_id, source_type, item, description,
                   external_id);
};

} // namespace stepmap::arm
