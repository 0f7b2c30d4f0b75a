#pragma once

#include <stepmap/modules/file_identification/mim.hpp>
#include <stepmap/resources/product_definition.hpp>

namespace stepmap::mim {

struct document_location_select
    : select_extension<"document_location_select", external_identification_item,
                       product_definition> {};

} // namespace stepmap::mim
