#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// The setting in which items have their meaning. Some representation must use it.
struct Representation_context {
    std::string id{};
    std::string kind{};
    using express = declared<dependent>;
    STEPMAP_ENTITY(Representation_context, id, kind);
};

/// One value. Some representation must list it.
struct Representation_item {
    std::string name{};
    using express = declared<abstract, dependent>;
    STEPMAP_ENTITY(Representation_item, name);
};

/// A text value.
struct String_representation_item {
    std::string name{};
    std::string string_value{};
    using express = declared<subtype_of<Representation_item>>;
    STEPMAP_ENTITY(String_representation_item, name, string_value);
};

/// Values that belong together.
struct Representation {
    std::optional<std::string> id{};
    std::string name{};
    std::optional<std::string> description{};
    ref<Representation_context> context_of_items{};
    set<ref<Representation_item>, 1> items{};
    using express = declared<dependent>;
    STEPMAP_ENTITY(Representation, id, name, description, context_of_items, items);
};

} // namespace stepmap::arm
