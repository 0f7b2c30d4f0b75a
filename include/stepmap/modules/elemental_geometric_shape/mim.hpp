#pragma once

#include <stepmap/modules/identification_assignment/mim.hpp>
#include <stepmap/modules/measure_representation/mim.hpp>
#include <stepmap/resources/geometry.hpp>
#include <stepmap/resources/shape_definition.hpp>

namespace stepmap::mim {

struct model_identification_item
    : select_extension<"model_identification_item", identification_item, shape_representation> {};

} // namespace stepmap::mim
