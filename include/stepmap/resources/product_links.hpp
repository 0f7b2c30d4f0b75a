#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/document.hpp>
#include <stepmap/resources/product_structure.hpp>

// ISO 10303-41 and -44: links between versions, products, usages and files.
namespace stepmap::mim {

struct product_definition_formation_relationship
    : entity<"product_definition_formation_relationship", short_name<"PDFR">,
             attribute<"id", identifier>, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"relating_product_definition_formation", product_definition_formation>,
             attribute<"related_product_definition_formation", product_definition_formation>> {};
struct alternate_product_relationship
    : entity<"alternate_product_relationship", short_name<"ALPRRL">, attribute<"name", label>,
             optional_attribute<"definition", text>, attribute<"alternate", product>,
             attribute<"base", product>, attribute<"basis", text>> {};
struct assembly_component_usage_substitute
    : entity<"assembly_component_usage_substitute", short_name<"ACUS">, attribute<"name", label>,
             optional_attribute<"definition", text>, attribute<"base", assembly_component_usage>,
             attribute<"substitute", assembly_component_usage>> {};
struct document_relationship
    : entity<"document_relationship", short_name<"DCMRLT">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"relating_document", document>,
             attribute<"related_document", document>> {};

} // namespace stepmap::mim
