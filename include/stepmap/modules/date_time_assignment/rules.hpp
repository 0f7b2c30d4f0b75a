#pragma once

#include <stepmap/modules/date_time_assignment/module.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::date_time_assignment> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_description<mim::date_role>(file, "date_role.WR1", rules);
        one_description<mim::date_time_role>(file, "date_time_role.WR1", rules);
    }
};

} // namespace stepmap::detail
