#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/date_time_assignment/arm.hpp>
#include <stepmap/modules/date_time_assignment/mim.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

struct date_time_assignment_rules {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_description<mim::date_role>(file, "date_role.WR1", rules);
        one_description<mim::date_time_role>(file, "date_time_role.WR1", rules);
    }
};

} // namespace stepmap::detail
