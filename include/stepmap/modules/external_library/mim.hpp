#pragma once

#include <stepmap/modules/plib_class_reference/mim.hpp>

namespace stepmap::mim {

struct el_external_identification_item
    : select_extension<"el_external_identification_item", external_identification_item,
                       external_source> {};

} // namespace stepmap::mim
