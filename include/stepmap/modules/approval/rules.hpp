#pragma once

#include <stepmap/modules/approval/module.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::approval> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::approval_assignment>(file, "approval_assignment.WR1", rules);
        one_role<mim::approval_date_time>(file, "approval_date_time.WR1", rules);
    }
};

} // namespace stepmap::detail
