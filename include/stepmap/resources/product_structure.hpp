#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/measure.hpp>
#include <stepmap/resources/product_definition.hpp>

// ISO 10303-44, product_structure_schema: the declarations that the modules use.
namespace stepmap::mim {

struct product_definition_usage : entity<"product_definition_usage", short_name<"PRDFUS">,
                                         subtype_of<product_definition_relationship>> {};
struct make_from_usage_option
    : entity<"make_from_usage_option", short_name<"MFUO">, subtype_of<product_definition_usage>,
             attribute<"ranking", integer_type>, attribute<"ranking_rationale", text>,
             attribute<"quantity", measure_with_unit>> {};
struct assembly_component_usage
    : entity<"assembly_component_usage", short_name<"ASCMUS">, subtype_of<product_definition_usage>,
             optional_attribute<"reference_designator", identifier>> {};
struct next_assembly_usage_occurrence : entity<"next_assembly_usage_occurrence", short_name<"NAUO">,
                                               subtype_of<assembly_component_usage>> {};
struct promissory_usage_occurrence : entity<"promissory_usage_occurrence", short_name<"PRUSOC">,
                                            subtype_of<assembly_component_usage>> {};
struct quantified_assembly_component_usage
    : entity<"quantified_assembly_component_usage", short_name<"QACU">,
             subtype_of<assembly_component_usage>, attribute<"quantity", measure_with_unit>> {};
struct specified_higher_usage_occurrence
    : entity<"specified_higher_usage_occurrence", short_name<"SHUO">,
             subtype_of<assembly_component_usage>,
             attribute<"upper_usage", assembly_component_usage>,
             attribute<"next_usage", next_assembly_usage_occurrence>> {};

} // namespace stepmap::mim
