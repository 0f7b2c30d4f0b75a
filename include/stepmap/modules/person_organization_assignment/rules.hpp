#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/person_organization_assignment/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::person_organization_assignment> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_description<mim::organization_role>(file, "organization_role.WR1", rules);
        one_description<mim::person_and_organization_role>(file, "person_and_organization_role.WR1",
                                                           rules);
    }
};

} // namespace stepmap::detail
