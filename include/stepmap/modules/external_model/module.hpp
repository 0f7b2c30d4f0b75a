#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/elemental_geometric_shape/module.hpp>
#include <stepmap/modules/external_model/arm.hpp>
#include <stepmap/modules/external_model/mim.hpp>
#include <stepmap/modules/file_identification/module.hpp>
#include <stepmap/modules/property_assignment/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1033: models whose geometry is in another file.
struct external_model : detail::module_with_rules<external_model> {
    static constexpr const char* name = "External_model";
    static constexpr int part = 1033;
    static constexpr auto uses =
        types<elemental_geometric_shape, file_identification, property_assignment>;
    static constexpr auto arm_entities = types<arm::External_geometric_model>;
    static constexpr auto mim_declarations = types<mim::shape_representation>;
};

} // namespace stepmap::modules
