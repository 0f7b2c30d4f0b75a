#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/effectivity/arm.hpp>
#include <stepmap/modules/effectivity/mim.hpp>
#include <stepmap/modules/time_interval/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1057: ranges of validity.
struct effectivity : detail::module_with_rules<effectivity> {
    static constexpr const char* name = "Effectivity";
    static constexpr int part = 1057;
    static constexpr auto uses = types<time_interval>;
    static constexpr auto arm_entities =
        types<arm::Effectivity, arm::Dated_effectivity, arm::Serial_effectivity,
              arm::Lot_effectivity, arm::Time_interval_effectivity, arm::Effectivity_relationship>;
    static constexpr auto mim_declarations =
        types<mim::dated_effectivity, mim::serial_numbered_effectivity, mim::lot_effectivity,
              mim::time_interval_based_effectivity, mim::effectivity_relationship,
              mim::configuration_effectivity, mim::name_attribute, mim::description_attribute,
              mim::effectivity_name_select, mim::effectivity_description_select>;
};

} // namespace stepmap::modules
