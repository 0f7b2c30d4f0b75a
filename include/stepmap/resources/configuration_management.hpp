#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/application_context.hpp>
#include <stepmap/resources/effectivity.hpp>
#include <stepmap/resources/product_property_definition.hpp>

// ISO 10303-44: product_concept_schema and configuration_management_schema.
namespace stepmap::mim {

struct product_concept_context
    : entity<"product_concept_context", short_name<"PRCNCN">,
             subtype_of<application_context_element>, attribute<"market_segment_type", label>> {};
struct product_concept
    : entity<"product_concept", short_name<"PRDCNC">, attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>,
             attribute<"market_context", product_concept_context>> {};
struct product_concept_feature
    : entity<"product_concept_feature", short_name<"PRCNFT">, attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>> {};
struct product_concept_feature_association
    : entity<"product_concept_feature_association", short_name<"PCFA">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"concept", product_concept>,
             attribute<"feature", product_concept_feature>> {};
struct configuration_item
    : entity<"configuration_item", short_name<"CNFITM">, attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>,
             attribute<"item_concept", product_concept>, optional_attribute<"purpose", label>> {};
struct configurable_item
    : entity<"configurable_item", short_name<"CNF0">, subtype_of<configuration_item>,
             attribute<"item_concept_feature", set_of<product_concept_feature_association, 1>>> {};

// AP203 has only versions in its place, so it counts as extensible.
struct configuration_design_item
    : extensible_select_type<"configuration_design_item", product_definition,
                             product_definition_formation> {};
struct configuration_design : entity<"configuration_design", short_name<"CNFDSG">,
                                     attribute<"configuration", configuration_item>,
                                     attribute<"design", configuration_design_item>> {};
struct configuration_effectivity : entity<"configuration_effectivity", short_name<"CNFEFF">,
                                          subtype_of<product_definition_effectivity>,
                                          attribute<"configuration", configuration_design>> {};

} // namespace stepmap::mim
