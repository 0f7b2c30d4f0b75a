#pragma once

#include <stepmap/modules/certification/arm.hpp>
#include <stepmap/modules/certification/mim.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1044: certificates, and what they vouch for.
struct certification : detail::module_with_rules<certification> {
    static constexpr const char* name = "Certification";
    static constexpr int part = 1044;
    static constexpr auto arm_entities = types<arm::Certification, arm::Certification_assignment>;
    static constexpr auto mim_declarations =
        types<mim::applied_certification_assignment, mim::cc_design_certification,
              mim::role_association, mim::certification_role_select>;
};

} // namespace stepmap::modules
