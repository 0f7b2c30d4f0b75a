#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/security_classification/arm.hpp>
#include <stepmap/modules/security_classification/mim.hpp>

namespace stepmap::detail {

struct security_classification_rules {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::security_classification_assignment>(
            file, "security_classification_assignment.WR1", rules);
    }
};

} // namespace stepmap::detail
