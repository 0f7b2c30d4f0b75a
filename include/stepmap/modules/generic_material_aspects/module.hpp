#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/generic_material_aspects/arm.hpp>
#include <stepmap/modules/generic_material_aspects/mim.hpp>
#include <stepmap/modules/shape_property_assignment/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1681: the name of a material.
struct generic_material_aspects : detail::library_module {
    static constexpr const char* name = "Generic_material_aspects";
    static constexpr int part = 1681;
    static constexpr auto uses = types<shape_property_assignment>;
    static constexpr auto arm_entities = types<arm::Material_identification>;
    static constexpr auto arm_selects = types<arm::material_items>;
    static constexpr auto mim_declarations =
        types<mim::material_designation, mim::material_property,
              mim::material_property_representation>;
};

} // namespace stepmap::modules
