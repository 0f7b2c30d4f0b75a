#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/identification_assignment/arm.hpp>
#include <stepmap/modules/identification_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1021: further identifiers.
struct identification_assignment : detail::library_module {
    static constexpr const char* name = "Identification_assignment";
    static constexpr int part = 1021;
    static constexpr auto arm_entities = types<arm::Identification_assignment>;
    static constexpr auto mim_declarations = types<mim::identification_item, mim::versionable_item,
                                                   mim::applied_identification_assignment>;
};

} // namespace stepmap::modules
