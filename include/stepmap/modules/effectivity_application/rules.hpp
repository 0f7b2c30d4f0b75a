#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/effectivity_application/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::effectivity_application> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::effectivity_assignment>(file, "effectivity_assignment.WR1", rules);
    }
};

} // namespace stepmap::detail
