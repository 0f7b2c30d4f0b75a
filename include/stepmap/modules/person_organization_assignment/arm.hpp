#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/modules/person_organization/arm.hpp>

#include <string>

namespace stepmap::arm {

using organization_or_person_in_organization_item =
    extensible_select<"organization_or_person_in_organization_item">;

/// Who stands in what capacity to the items.
struct Organization_or_person_in_organization_assignment {
    organization_or_person_in_organization_select assigned_entity{};
    std::string role{};
    set<organization_or_person_in_organization_item, 1> items{};
    STEPMAP_ENTITY(Organization_or_person_in_organization_assignment, assigned_entity, role, items);
};

} // namespace stepmap::arm
