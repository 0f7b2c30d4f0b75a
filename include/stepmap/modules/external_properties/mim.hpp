#pragma once

#include <stepmap/modules/plib_class_reference/mim.hpp>
#include <stepmap/resources/product_property_definition.hpp>

namespace stepmap::mim {

/// The protocols have the supertypes in this order; the printed text has the other.
struct externally_defined_general_property
    : entity<"externally_defined_general_property", short_name<"EDGP">,
             also_read_as<externally_defined_item, general_property>,
             subtype_of<general_property, externally_defined_item>> {};

struct external_identification_for_plib_property
    : select_extension<"external_identification_for_plib_property", external_identification_item,
                       externally_defined_general_property> {};
struct externally_versioned_item : extensible_select_type<"externally_versioned_item"> {};
struct version_for_plib_property
    : select_extension<"version_for_plib_property", externally_versioned_item,
                       externally_defined_general_property> {};

} // namespace stepmap::mim
