#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/jobs/detail/edit.hpp>
#include <stepmap/modules/elemental_geometric_shape/arm.hpp>

namespace stepmap::detail {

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
