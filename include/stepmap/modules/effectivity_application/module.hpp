#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/effectivity/module.hpp>
#include <stepmap/modules/effectivity_application/arm.hpp>
#include <stepmap/modules/effectivity_application/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1059: what is valid when, in every configuration.
struct effectivity_application : detail::module_with_rules<effectivity_application> {
    static constexpr const char* name = "Effectivity_application";
    static constexpr int part = 1059;
    static constexpr auto uses = types<effectivity>;
    static constexpr auto arm_entities = types<arm::Effectivity_assignment>;
    static constexpr auto mim_declarations =
        types<mim::applied_effectivity_assignment, mim::role_association,
              mim::effectivity_role_select>;
};

} // namespace stepmap::modules
