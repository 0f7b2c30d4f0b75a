#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/contract/arm.hpp>
#include <stepmap/modules/contract/mim.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

struct contract_rules {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::contract_assignment>(file, "contract_assignment.WR1", rules);
    }
};

} // namespace stepmap::detail
