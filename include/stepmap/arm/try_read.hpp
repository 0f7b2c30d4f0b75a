#pragma once

#include <stepmap/arm/objects.hpp>

#include <optional>

namespace stepmap::arm {

/// A copy of the object as an `Entity`; unset if it is null, erased or of another type. It suits
/// code that must cope with the broken references of a faulty file.
template <class Entity>
[[nodiscard]] std::optional<Entity> try_read(const objects& model, any_ref object) {
    const ref<Entity> typed = model.as<Entity>(object);
    return typed ? std::optional<Entity>(model.read(typed)) : std::nullopt;
}

} // namespace stepmap::arm
