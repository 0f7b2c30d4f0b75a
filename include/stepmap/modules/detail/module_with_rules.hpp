#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/detail/library_module.hpp>

namespace stepmap::detail {

/// A module's rules.hpp specialises this with `check_arm`, `check_mim` or both.
template <class Module>
struct rules_of;

/// The base of a module whose rules only the unit that compiles its schema needs to see.
template <class Module>
struct module_with_rules : library_module {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        static_assert(sizeof(rules_of<Module>) != 0);
        if constexpr (requires { &rules_of<Module>::check_arm; })
            rules_of<Module>::check_arm(model, rules);
    }
    static void check_mim(const mim::view& file, rule_report& rules) {
        if constexpr (requires { &rules_of<Module>::check_mim; })
            rules_of<Module>::check_mim(file, rules);
    }
};

} // namespace stepmap::detail
