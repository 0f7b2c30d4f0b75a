#pragma once

#include <stepmap/modules/document_and_version_identification/mim.hpp>
#include <stepmap/modules/product_view_definition_relationship/mim.hpp>
#include <stepmap/resources/product_links.hpp>

namespace stepmap::mim {

// AP203's spelling.
struct supplied_part_relationship : entity<"supplied_part_relationship", short_name<"SPPRRL">,
                                           subtype_of<product_definition_relationship>> {};

} // namespace stepmap::mim
