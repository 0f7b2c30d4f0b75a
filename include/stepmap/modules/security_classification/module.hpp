#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/security_classification/arm.hpp>
#include <stepmap/modules/security_classification/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1015: degrees of secrecy.
struct security_classification : detail::module_with_rules<security_classification> {
    static constexpr const char* name = "Security_classification";
    static constexpr int part = 1015;
    static constexpr auto arm_entities =
        types<arm::Security_classification, arm::Security_classification_assignment>;
    static constexpr auto mim_declarations =
        types<mim::role_association, mim::security_classification_item,
              mim::applied_security_classification_assignment>;
};

} // namespace stepmap::modules
