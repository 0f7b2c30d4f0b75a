#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/independent_property/arm.hpp>
#include <stepmap/modules/independent_property/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1036: kinds of property, apart from what has them.
struct independent_property : detail::library_module {
    static constexpr const char* name = "Independent_property";
    static constexpr int part = 1036;
    static constexpr auto arm_entities =
        types<arm::Independent_property, arm::Independent_property_relationship>;
    static constexpr auto mim_declarations = types<mim::general_property_relationship>;
};

} // namespace stepmap::modules
