#pragma once

#include <stepmap/modules/name_assignment/mim.hpp>
#include <stepmap/resources/classification.hpp>
#include <stepmap/resources/external_reference.hpp>

namespace stepmap::mim {

struct external_class_library
    : entity<"external_class_library", short_name<"EXCLLB">, subtype_of<external_source>> {};
struct externally_defined_class : entity<"externally_defined_class", short_name<"EXD0">,
                                         subtype_of<class_, externally_defined_item>> {};

struct external_class_name_item
    : select_extension<"external_class_name_item", name_item, external_class_library> {};

} // namespace stepmap::mim
