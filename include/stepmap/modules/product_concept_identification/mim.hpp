#pragma once

#include <stepmap/resources/configuration_management.hpp>

namespace stepmap::mim {

// A subtype that AP214 and AP242 add.
struct product_class : entity<"product_class", short_name<"PRDCLS">,
                              subtype_of<product_concept, characterized_object>> {};

} // namespace stepmap::mim
