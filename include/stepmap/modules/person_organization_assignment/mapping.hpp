#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/person_organization_assignment/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Organization_or_person_in_organization_assignment> {
    using object = arm::Organization_or_person_in_organization_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_organization_assignment <= organization_assignment"),
        element("applied_person_and_organization_assignment <= person_and_organization_assignment"),
        map<&object::assigned_entity>(
            "organization_assignment.assigned_organization -> organization"),
        map<&object::assigned_entity>(
            "person_and_organization_assignment.assigned_person_and_organization -> "
            "person_and_organization"),
        map<&object::role>(
            "organization_assignment.role -> organization_role organization_role.name"),
        map<&object::role>(
            "person_and_organization_assignment.role -> person_and_organization_role "
            "person_and_organization_role.name"),
        map<&object::items>("applied_organization_assignment.items[i] -> organization_item"),
        map<&object::items>("applied_person_and_organization_assignment.items[i] -> "
                            "person_and_organization_item"));
};

} // namespace stepmap
