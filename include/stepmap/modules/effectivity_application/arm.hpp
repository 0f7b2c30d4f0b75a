#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/effectivity/arm.hpp>

#include <string>

namespace stepmap::arm {

using effectivity_item = extensible_select<"effectivity_item">;

/// A range of validity, and what is valid then.
struct Effectivity_assignment {
    ref<Effectivity> assigned_effectivity{};
    std::string role{}; ///< Such as 'actual', 'planned' or 'required'.
    set<effectivity_item, 1> items{};
    STEPMAP_ENTITY(Effectivity_assignment, assigned_effectivity, role, items);
};

} // namespace stepmap::arm
