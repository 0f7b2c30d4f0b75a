#pragma once

#include <stepmap/modules/part_view_definition/mim.hpp>
#include <stepmap/modules/product_view_definition_relationship/mim.hpp>
#include <stepmap/modules/value_with_unit/mim.hpp>
#include <stepmap/resources/product_structure.hpp>

namespace stepmap::mim {

struct design_make_from_relationship : entity<"design_make_from_relationship", short_name<"DMFR">,
                                              subtype_of<product_definition_relationship>> {};

} // namespace stepmap::mim
