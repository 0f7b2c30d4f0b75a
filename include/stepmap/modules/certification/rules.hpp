#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/certification/module.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::certification> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::certification_assignment>(file, "certification_assignment.WR1", rules);
    }
};

} // namespace stepmap::detail
