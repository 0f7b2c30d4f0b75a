#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/work_request/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::work_request> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::action_request_assignment>(file, "action_request_assignment.WR1", rules);
        one_description<mim::action_request_solution>(file, "action_request_solution.WR1", rules);
        one_name<mim::action_request_solution>(file, "action_request_solution.WR2", rules);
    }
};

} // namespace stepmap::detail
