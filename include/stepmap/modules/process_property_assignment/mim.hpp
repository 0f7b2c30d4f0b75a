#pragma once

#include <stepmap/modules/activity/mim.hpp>
#include <stepmap/modules/foundation_representation/mim.hpp>
#include <stepmap/modules/independent_property/mim.hpp>
#include <stepmap/resources/action.hpp>
#include <stepmap/resources/product_property_definition.hpp>

namespace stepmap::mim {

struct activity_property_select
    : select_extension<"activity_property_select", derived_property_select, action_property> {};

} // namespace stepmap::mim
