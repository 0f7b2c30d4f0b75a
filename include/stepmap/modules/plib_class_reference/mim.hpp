#pragma once

#include <stepmap/modules/external_class/mim.hpp>
#include <stepmap/modules/external_item_identification_assignment/mim.hpp>
#include <stepmap/modules/person_organization_assignment/mim.hpp>

namespace stepmap::mim {

struct known_source
    : entity<"known_source", short_name<"KNWSRC">, subtype_of<external_source, pre_defined_item>> {
};

struct plib_class_identification_item
    : select_extension<"plib_class_identification_item", external_identification_item,
                       externally_defined_class> {};
struct plib_class_organization_item
    : select_extension<"plib_class_organization_item", organization_item, class_> {};

} // namespace stepmap::mim
