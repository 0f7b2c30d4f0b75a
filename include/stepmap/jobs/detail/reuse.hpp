#pragma once

#include <stepmap/arm/objects.hpp>

#include <cstddef>
#include <utility>

namespace stepmap::detail {

/// The latest object of exactly `Entity` that `fits`; null if there is none. What a job has added
/// is what it most often looks for next, so the search goes backwards.
template <class Entity, class Test>
arm::ref<Entity> find_last(const arm::objects& model, Test fits) {
    const arm::detail::object_table& table = arm::detail::table_of(model);
    const buffer<object_key>& keys = table.keys(table.types().find(Entity::entity_name));
    for (std::size_t at = keys.size(); at-- != 0;)
        if (const arm::ref<Entity> object(keys[at]); model.contains(object) && fits(model[object]))
            return object;
    return {};
}

/// An object that agrees with `wanted` in those members, which is added if there is none.
template <auto... Members, class Entity>
arm::ref<Entity> find_or_add(arm::objects& model, Entity wanted) {
    const auto found = find_last<Entity>(
        model, [&](const Entity& other) { return ((other.*Members == wanted.*Members) && ...); });
    return found ? found : model.add(std::move(wanted));
}

} // namespace stepmap::detail
