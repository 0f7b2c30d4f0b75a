#pragma once

#include <stepmap/modules/contract/module.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::contract> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::contract_assignment>(file, "contract_assignment.WR1", rules);
    }
};

} // namespace stepmap::detail
