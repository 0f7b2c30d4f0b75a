#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, document_schema: the declarations that the modules use.
namespace stepmap::mim {

struct document_type
    : entity<"document_type", short_name<"DCMTYP">, attribute<"product_data_type", label>> {};
struct document
    : entity<"document", short_name<"DCMNT">, attribute<"id", identifier>, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"kind", document_type>> {};
struct document_representation_type
    : entity<"document_representation_type", short_name<"DCRPTY">, attribute<"name", label>,
             attribute<"represented_document", document>> {};
struct document_usage_constraint
    : entity<"document_usage_constraint", short_name<"DCUSCN">, attribute<"source", document>,
             attribute<"subject_element", label>, attribute<"subject_element_value", text>> {};

} // namespace stepmap::mim
