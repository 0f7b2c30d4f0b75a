#pragma once

#include <stepmap/arm/objects.hpp>

#include <utility>

namespace stepmap::detail {

/// Changes an object where it stands, whatever subtype it is.
template <class Entity, class Change>
void edit(arm::objects& model, arm::ref<Entity> object, Change change) {
    if (model.type_name(object) == Entity::entity_name) // This spares copying a large set.
        return change(model[object]);
    Entity values = model.read(object);
    change(values);
    model.write(object, std::move(values));
}

} // namespace stepmap::detail
