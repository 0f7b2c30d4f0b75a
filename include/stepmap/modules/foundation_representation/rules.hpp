#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/foundation_representation/arm.hpp>
#include <stepmap/modules/foundation_representation/mim.hpp>

namespace stepmap::detail {

struct foundation_representation_rules {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_id<mim::representation>(file, "representation.WR1", rules);
        one_description<mim::representation>(file, "representation.WR2", rules);
    }
};

} // namespace stepmap::detail
