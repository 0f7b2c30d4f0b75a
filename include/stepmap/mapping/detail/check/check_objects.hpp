#pragma once

#include <stepmap/mapping/detail/check/structure_check.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/mapping/rule_report.hpp>

namespace stepmap::detail {

inline void check_arm_rules(const plan& schema, const arm::objects& model, report& log) {
    rule_report rules(log, model);
    for (const module_info& module : schema.table.modules)
        if (module.check_arm != nullptr)
            module.check_arm(model, rules);
}

inline void check_objects(const plan& schema, const arm::objects& model, report& log) {
    structure_check(schema, arm::detail::table_of(model), log).run();
    check_arm_rules(schema, model, log);
}

inline void check_mim_rules(const plan& schema, const mim::model& file,
                            const mim::detail::index& index, report& log) {
    const mim::view instances(file, index);
    rule_report rules(log);
    for (const module_info& module : schema.table.modules)
        if (module.check_mim != nullptr)
            module.check_mim(instances, rules);
}

} // namespace stepmap::detail
