#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/application_context.hpp>
#include <stepmap/resources/document.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, product_definition_schema: the declarations that the modules use.
namespace stepmap::mim {

struct product : entity<"product", short_name<"PRDCT">, attribute<"id", identifier>,
                        attribute<"name", label>, optional_attribute<"description", text>,
                        attribute<"frame_of_reference", set_of<product_context, 1>>> {};
struct product_relationship
    : entity<"product_relationship", short_name<"PRDRLT">, attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>,
             attribute<"relating_product", product>, attribute<"related_product", product>> {};

struct product_category : entity<"product_category", short_name<"PRDCTG">, attribute<"name", label>,
                                 optional_attribute<"description", text>> {};
struct product_related_product_category
    : entity<"product_related_product_category", short_name<"PRPC">, subtype_of<product_category>,
             attribute<"products", set_of<product, 1>>> {};
struct product_category_relationship
    : entity<"product_category_relationship", short_name<"PRCTRL">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"category", product_category>,
             attribute<"sub_category", product_category>> {};

struct source : enumeration_type<"source", "made bought not_known"> {};
struct product_definition_formation
    : entity<"product_definition_formation", short_name<"PRDFFR">, attribute<"id", identifier>,
             optional_attribute<"description", text>, attribute<"of_product", product>> {};
struct product_definition_formation_with_specified_source
    : entity<"product_definition_formation_with_specified_source", short_name<"PDFWSS">,
             subtype_of<product_definition_formation>, attribute<"make_or_buy", source>> {};

struct product_definition
    : entity<"product_definition", short_name<"PRDDFN">, attribute<"id", identifier>,
             optional_attribute<"description", text>,
             attribute<"formation", product_definition_formation>,
             attribute<"frame_of_reference", product_definition_context>> {};
struct product_definition_with_associated_documents
    : entity<"product_definition_with_associated_documents", short_name<"PDWAD">,
             subtype_of<product_definition>, attribute<"documentation_ids", set_of<document, 1>>> {
};
struct product_definition_context_role
    : entity<"product_definition_context_role", short_name<"PDCR">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct product_definition_context_association
    : entity<"product_definition_context_association", short_name<"PDCA">,
             attribute<"definition", product_definition>,
             attribute<"frame_of_reference", product_definition_context>,
             attribute<"role", product_definition_context_role>> {};
struct product_definition_relationship
    : entity<"product_definition_relationship", short_name<"PRDFRL">, attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>,
             attribute<"relating_product_definition", product_definition>,
             attribute<"related_product_definition", product_definition>> {};

struct product_or_formation_or_definition
    : select_type<"product_or_formation_or_definition", product, product_definition_formation,
                  product_definition> {};
struct document_product_association
    : entity<"document_product_association", short_name<"DCP1">, abstract, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"relating_document", document>,
             attribute<"related_product", product_or_formation_or_definition>> {};

} // namespace stepmap::mim
