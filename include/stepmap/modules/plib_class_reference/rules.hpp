#pragma once

#include <stepmap/modules/plib_class_reference/detail/formats.hpp>
#include <stepmap/modules/plib_class_reference/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::plib_class_reference> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Plib_class_reference>()) {
            const arm::Plib_class_reference reference = model.read(object);
            check_plib_code(object, reference.code, "class_code_type", 14, rules);
            check_plib_code(object, reference.supplier_bsu, "supplier_code_type", 70, rules);
            check_plib_version(object, reference.version, rules);
        }
    }
};

} // namespace stepmap::detail
