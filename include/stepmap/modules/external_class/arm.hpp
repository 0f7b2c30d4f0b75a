#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/class/arm.hpp>
#include <stepmap/modules/external_source/arm.hpp>
#include <stepmap/modules/name_assignment/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A source that defines classes.
struct External_class_library {
    std::string id{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<External_source>, dependent>;
    STEPMAP_ENTITY(External_class_library, id, description);
};

/// A class that a library defines.
struct External_class {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    ref<External_class_library> external_source{};
    using express = declared<subtype_of<Class>>;
    STEPMAP_ENTITY(External_class, id, name, description, external_source);
};

struct external_class_assigned_name_select
    : based_on<assigned_name_select, External_class_library> {};

} // namespace stepmap::arm
