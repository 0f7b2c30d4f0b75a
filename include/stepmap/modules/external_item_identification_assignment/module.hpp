#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/external_item_identification_assignment/arm.hpp>
#include <stepmap/modules/external_item_identification_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1128: where something is kept, and under what name.
struct external_item_identification_assignment : detail::library_module {
    static constexpr const char* name = "External_item_identification_assignment";
    static constexpr int part = 1128;
    static constexpr auto arm_entities =
        types<arm::External_source_identification, arm::External_item_identification>;
    static constexpr auto mim_declarations =
        types<mim::external_identification_item, mim::applied_external_identification_assignment>;
};

} // namespace stepmap::modules
