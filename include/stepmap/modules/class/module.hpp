#pragma once

#include <stepmap/modules/class/arm.hpp>
#include <stepmap/modules/class/mim.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1070: classes. The name has an underscore because `class` is a keyword.
struct class_ : detail::module_with_rules<class_> {
    static constexpr const char* name = "Class";
    static constexpr int part = 1070;
    static constexpr auto arm_entities =
        types<arm::Class, arm::Class_by_extension, arm::Class_by_intension>;
    static constexpr auto mim_declarations =
        types<mim::class_by_extension, mim::class_by_intension, mim::id_attribute>;
};

} // namespace stepmap::modules
