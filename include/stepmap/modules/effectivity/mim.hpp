#pragma once

#include <stepmap/modules/time_interval/mim.hpp>
#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/configuration_management.hpp>

namespace stepmap::mim {

struct effectivity_name_select
    : select_extension<"effectivity_name_select", name_attribute_select, effectivity> {};
struct effectivity_description_select
    : select_extension<"effectivity_description_select", description_attribute_select,
                       effectivity> {};

} // namespace stepmap::mim
