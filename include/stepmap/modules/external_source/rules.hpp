#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/external_source/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::external_source> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_description<mim::external_source>(file, "external_source.WR1", rules);
    }
};

} // namespace stepmap::detail
