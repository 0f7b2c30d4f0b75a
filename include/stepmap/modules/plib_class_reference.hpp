#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/external_class.hpp>
#include <stepmap/modules/external_item_identification_assignment.hpp>
#include <stepmap/modules/person_organization_assignment.hpp>
#include <stepmap/modules/plib_class_reference/arm.hpp>
#include <stepmap/modules/plib_class_reference/mapping.hpp>
#include <stepmap/modules/plib_class_reference/mim.hpp>
#include <stepmap/modules/plib_class_reference/rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1291: references to classes of ISO 13584 (PLIB) libraries.
struct plib_class_reference : application_module, detail::plib_class_reference_rules {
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
