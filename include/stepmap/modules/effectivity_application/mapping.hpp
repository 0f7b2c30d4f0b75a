#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/effectivity_application/arm.hpp>

namespace stepmap {

// An applied_ineffectivity_assignment says the opposite, and is not mapped.
template <>
struct mapping<arm::Effectivity_assignment> {
    using object = arm::Effectivity_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_effectivity_assignment <= effectivity_assignment"),
        map<&object::assigned_effectivity>(
            "effectivity_assignment.assigned_effectivity -> effectivity"),
        map<&object::role>({"effectivity_assignment", conventions::to_role_name}).empty_is_unset(),
        map<&object::items>("applied_effectivity_assignment.items[i] -> effectivity_item"));
};

} // namespace stepmap
