#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/external_library/arm.hpp>
#include <stepmap/modules/external_library/mim.hpp>
#include <stepmap/modules/external_source/module.hpp>
#include <stepmap/modules/plib_class_reference/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1778: kinds of external library.
struct external_library : detail::module_with_rules<external_library> {
    static constexpr const char* name = "External_library";
    static constexpr int part = 1778;
    static constexpr auto uses = types<external_source, plib_class_reference>;
    static constexpr auto arm_entities =
        types<arm::Known_source, arm::Iso15926_4_rdl, arm::Otd_catalogue, arm::Otd_dictionary,
              arm::Plib_dictionary, arm::Plib_library, arm::User_defined_library_or_dictionary>;
    static constexpr auto arm_selects = types<arm::el_external_identification_item>;
    static constexpr auto mim_declarations = types<mim::el_external_identification_item>;
    static constexpr auto extends = types<arm::External_source>;
};

} // namespace stepmap::modules
