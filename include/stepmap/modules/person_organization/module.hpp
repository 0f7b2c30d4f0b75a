#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/person_organization/arm.hpp>
#include <stepmap/modules/person_organization/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1011: people, organizations and their addresses.
struct person_organization : detail::module_with_rules<person_organization> {
    static constexpr const char* name = "Person_organization";
    static constexpr int part = 1011;
    static constexpr auto arm_entities =
        types<arm::Organization, arm::Organization_relationship, arm::Person,
              arm::Person_in_organization, arm::Address, arm::Address_assignment>;
    static constexpr auto mim_declarations =
        types<mim::organization_relationship, mim::person_and_organization, mim::name_attribute,
              mim::id_attribute, mim::description_attribute, mim::person_and_organization_address>;
};

} // namespace stepmap::modules
