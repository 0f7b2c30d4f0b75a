#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/security_classification/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::security_classification> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_role<mim::security_classification_assignment>(
            file, "security_classification_assignment.WR1", rules);
    }
};

} // namespace stepmap::detail
