#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/approval/mim.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

struct approval_rules {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::approval_assignment>(file, "approval_assignment.WR1", rules);
        one_role<mim::approval_date_time>(file, "approval_date_time.WR1", rules);
    }
};

} // namespace stepmap::detail
