#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/external_model/module.hpp>
#include <stepmap/modules/product_view_definition_properties/module.hpp>
#include <stepmap/modules/shape_property_assignment/arm.hpp>
#include <stepmap/modules/shape_property_assignment/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1032: the shapes of views and usages, their portions, and their models.
struct shape_property_assignment : detail::module_with_rules<shape_property_assignment> {
    static constexpr const char* name = "Shape_property_assignment";
    static constexpr int part = 1032;
    static constexpr auto uses = types<external_model, product_view_definition_properties>;
    static constexpr auto arm_entities =
        types<arm::Item_shape, arm::Contextual_item_shape, arm::Shape_element,
              arm::Shape_description_association>;
    static constexpr auto arm_selects = types<arm::shape_element_property_select>;
    static constexpr auto mim_declarations =
        types<mim::shape_definition_representation, mim::characterized_aspect,
              mim::represented_aspect, mim::aspect_id_select>;
    static constexpr auto extends = types<arm::Assigned_property>;
};

} // namespace stepmap::modules
