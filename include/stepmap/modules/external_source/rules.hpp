#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/external_source/arm.hpp>
#include <stepmap/modules/external_source/mim.hpp>

namespace stepmap::detail {

struct external_source_rules {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_description<mim::external_source>(file, "external_source.WR1", rules);
    }
};

} // namespace stepmap::detail
