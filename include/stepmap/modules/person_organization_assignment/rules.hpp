#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/person_organization_assignment/arm.hpp>
#include <stepmap/modules/person_organization_assignment/mim.hpp>

namespace stepmap::detail {

struct person_organization_assignment_rules {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_description<mim::organization_role>(file, "organization_role.WR1", rules);
        one_description<mim::person_and_organization_role>(file, "person_and_organization_role.WR1",
                                                           rules);
    }
};

} // namespace stepmap::detail
