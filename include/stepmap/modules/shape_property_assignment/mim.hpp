#pragma once

#include <stepmap/modules/external_model/mim.hpp>
#include <stepmap/modules/product_view_definition_properties/mim.hpp>
#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/shape_definition.hpp>

namespace stepmap::mim {

struct aspect_id_select : select_extension<"aspect_id_select", id_attribute_select, shape_aspect> {
};

} // namespace stepmap::mim
