#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/person_organization/module.hpp>
#include <stepmap/modules/person_organization_assignment/arm.hpp>
#include <stepmap/modules/person_organization_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1013: gives an organization, or a person in one, a role for some data.
struct person_organization_assignment : detail::module_with_rules<person_organization_assignment> {
    static constexpr const char* name = "Person_organization_assignment";
    static constexpr int part = 1013;
    static constexpr auto uses = types<person_organization>;
    static constexpr auto arm_entities =
        types<arm::Organization_or_person_in_organization_assignment>;
    static constexpr auto mim_declarations =
        types<mim::organization_item, mim::person_and_organization_item,
              mim::applied_organization_assignment,
              mim::applied_person_and_organization_assignment>;
};

} // namespace stepmap::modules
