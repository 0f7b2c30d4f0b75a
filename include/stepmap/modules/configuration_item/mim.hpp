#pragma once

#include <stepmap/modules/product_concept_identification/mim.hpp>
#include <stepmap/modules/product_view_definition/mim.hpp>
#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/configuration_management.hpp>

namespace stepmap::mim {

struct design_name_select
    : select_extension<"design_name_select", name_attribute_select, configuration_design> {};
struct design_description_select
    : select_extension<"design_description_select", description_attribute_select,
                       configuration_design> {};

// Subtypes that AP214 and AP242 add.
struct product_identification
    : entity<"product_identification", subtype_of<configuration_item, characterized_object>> {};
struct product_specification : entity<"product_specification", short_name<"PRDSPC">,
                                      subtype_of<product_identification, configurable_item>> {};

} // namespace stepmap::mim
