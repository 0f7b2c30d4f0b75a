#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/name_assignment/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Name_assignment> {
    using object = arm::Name_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_name_assignment <= name_assignment"),
        map<&object::name>("name_assignment.assigned_name"),
        map<&object::role>({"name_assignment", conventions::to_role_name}).empty_is_unset(),
        map<&object::items>("applied_name_assignment.item -> name_item"));
};

} // namespace stepmap
