#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/name_assignment/arm.hpp>
#include <stepmap/modules/name_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1340: further names.
struct name_assignment : detail::library_module {
    static constexpr const char* name = "Name_assignment";
    static constexpr int part = 1340;
    static constexpr auto arm_entities = types<arm::Name_assignment>;
    static constexpr auto mim_declarations =
        types<mim::role_association, mim::name_item, mim::applied_name_assignment>;
};

} // namespace stepmap::modules
