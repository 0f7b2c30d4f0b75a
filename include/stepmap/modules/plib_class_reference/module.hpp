#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/external_class/module.hpp>
#include <stepmap/modules/external_item_identification_assignment/module.hpp>
#include <stepmap/modules/person_organization_assignment/module.hpp>
#include <stepmap/modules/plib_class_reference/arm.hpp>
#include <stepmap/modules/plib_class_reference/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1291: references to classes of ISO 13584 (PLIB) libraries.
struct plib_class_reference : detail::module_with_rules<plib_class_reference> {
    static constexpr const char* name = "Plib_class_reference";
    static constexpr int part = 1291;
    static constexpr auto uses = types<external_class, external_item_identification_assignment,
                                       person_organization_assignment>;
    static constexpr auto arm_entities = types<arm::Plib_class_reference>;
    static constexpr auto mim_declarations =
        types<mim::classification_assignment, mim::known_source,
              mim::plib_class_identification_item, mim::plib_class_organization_item>;
    static constexpr auto extends = types<arm::External_class>;
};

} // namespace stepmap::modules
