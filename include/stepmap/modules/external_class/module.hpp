#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/class/module.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/external_class/arm.hpp>
#include <stepmap/modules/external_class/mim.hpp>
#include <stepmap/modules/external_source/module.hpp>
#include <stepmap/modules/name_assignment/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1275: classes that are defined outside the file.
struct external_class : detail::library_module {
    static constexpr const char* name = "External_class";
    static constexpr int part = 1275;
    static constexpr auto uses = types<class_, external_source, name_assignment>;
    static constexpr auto arm_entities = types<arm::External_class_library, arm::External_class>;
    static constexpr auto arm_selects = types<arm::external_class_assigned_name_select>;
    static constexpr auto mim_declarations =
        types<mim::external_class_library, mim::externally_defined_class,
              mim::external_class_name_item>;
};

} // namespace stepmap::modules
