#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/foundation_representation/module.hpp>
#include <stepmap/modules/independent_property/module.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>
#include <stepmap/modules/property_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1030: properties of product data, and the links to their values.
struct property_assignment : detail::module_with_rules<property_assignment> {
    static constexpr const char* name = "Property_assignment";
    static constexpr int part = 1030;
    static constexpr auto uses = types<foundation_representation, independent_property>;
    static constexpr auto arm_entities =
        types<arm::Assigned_property, arm::Applied_independent_property,
              arm::Property_definition_representation, arm::Property_representation>;
    static constexpr auto arm_selects = types<arm::property_represented_definition>;
    static constexpr auto mim_declarations =
        types<mim::property_definition_representation, mim::general_property_association,
              mim::shape_definition, mim::name_attribute>;
};

} // namespace stepmap::modules
