#pragma once

#include <stepmap/arm/entity.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A number of things that belong together.
struct Class {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(Class, id, name, description);
};

/// A class whose members are listed.
struct Class_by_extension {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Class>>;
    STEPMAP_ENTITY(Class_by_extension, id, name, description);
};

/// A class whose members meet some criteria.
struct Class_by_intension {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Class>>;
    STEPMAP_ENTITY(Class_by_intension, id, name, description);
};

} // namespace stepmap::arm
