#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/modules/elemental_geometric_shape/arm.hpp>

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

inline void add_item(arm::objects& model, arm::ref<arm::Geometric_model> shape,
                     const arm::geometric_model_item& item) {
    edit(model, shape, [&](arm::Geometric_model& values) { values.items.emplace_back(item); });
}

/// Whether more than the sets of models refer to the placement, as a transformation does.
inline bool is_in_use(const arm::lookup& in, arm::any_ref placement) {
    return !in.users_of<arm::Axis_placement_mapping>(placement).empty() ||
           !in.users_of<arm::Geometric_placement_operation>(placement).empty();
}

} // namespace stepmap::detail
