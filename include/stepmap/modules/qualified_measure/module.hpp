#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/measure_representation/module.hpp>
#include <stepmap/modules/qualified_measure/arm.hpp>
#include <stepmap/modules/qualified_measure/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1782: the part that says what kind of value a number is, such as a maximum.
struct qualified_measure : detail::library_module {
    static constexpr const char* name = "Qualified_measure";
    static constexpr int part = 1782;
    static constexpr auto uses = types<measure_representation>;
    static constexpr auto arm_entities =
        types<arm::Pre_defined_type_qualifier, arm::Qualified_numerical_item_with_unit>;
    static constexpr auto mim_declarations =
        types<mim::qualified_representation_item, mim::type_qualifier>;
};

} // namespace stepmap::modules
