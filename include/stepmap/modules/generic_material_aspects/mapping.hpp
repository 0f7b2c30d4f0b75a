#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/generic_material_aspects/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Material_identification> {
    using object = arm::Material_identification;
    static constexpr auto clauses = clauses_of(
        element("material_designation"), map<&object::material_name>("material_designation.name"),
        map<&object::items>("material_designation.definitions[i] -> characterized_definition"));
};

} // namespace stepmap
