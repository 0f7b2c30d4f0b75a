#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/class/arm.hpp>
#include <stepmap/modules/class/mapping.hpp>
#include <stepmap/modules/class/mim.hpp>
#include <stepmap/modules/class/rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1070: classes. The name has an underscore because `class` is a keyword.
struct class_ : application_module, detail::class_rules {
    static constexpr const char* name = "Class";
    static constexpr int part = 1070;
    static constexpr auto arm_entities =
        types<arm::Class, arm::Class_by_extension, arm::Class_by_intension>;
    static constexpr auto mim_declarations =
        types<mim::class_by_extension, mim::class_by_intension, mim::id_attribute>;
};

} // namespace stepmap::modules
