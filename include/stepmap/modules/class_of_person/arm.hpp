#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/modules/class/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A class whose members can only be persons. No formal rule says so; that is for the application
/// to check.
struct Class_of_person {
    std::string id{};
    std::string name{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Class>>;
    STEPMAP_ENTITY(Class_of_person, id, name, description);
};

} // namespace stepmap::arm
