#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/activity/module.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::activity> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_id<mim::action>(file, "action.WR1", rules);
        one_role<mim::action_assignment>(file, "action_assignment.WR1", rules);
    }
};

} // namespace stepmap::detail
