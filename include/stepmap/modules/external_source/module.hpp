#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/external_source/arm.hpp>
#include <stepmap/modules/external_source/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1331: sources of data outside the file.
struct external_source : detail::module_with_rules<external_source> {
    static constexpr const char* name = "External_source";
    static constexpr int part = 1331;
    static constexpr auto arm_entities = types<arm::External_source>;
    static constexpr auto mim_declarations =
        types<mim::external_source, mim::description_attribute>;
};

} // namespace stepmap::modules
