#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/foundation_representation/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::foundation_representation> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_id<mim::representation>(file, "representation.WR1", rules);
        one_description<mim::representation>(file, "representation.WR2", rules);
    }
};

} // namespace stepmap::detail
