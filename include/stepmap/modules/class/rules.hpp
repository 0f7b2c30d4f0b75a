#pragma once

#include <stepmap/modules/class/module.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::class_> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        one_id<mim::group>(file, "group.WR1", rules);
        for (const mim::instance& listed : file.all<mim::class_by_extension>())
            if (listed.is<mim::class_by_intension>())
                rules.broken(listed, "Class.ONEOF",
                             "a class is by extension or by intension, not both");
    }
};

} // namespace stepmap::detail
