#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/detail/link_rules.hpp>
#include <stepmap/modules/project/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::project> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        using link = arm::Project_relationship;
        warn_of_cycles<&link::relating_project, &link::related_project>(
            model, "Project_relationship.IP1", rules, [](const link&) { return true; });
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        one_id<mim::organizational_project>(file, "organizational_project.WR1", rules);
    }
};

} // namespace stepmap::detail
