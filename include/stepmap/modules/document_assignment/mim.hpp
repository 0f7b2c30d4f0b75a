#pragma once

#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/management_resources.hpp>
#include <stepmap/resources/product_definition.hpp>

namespace stepmap::mim {

struct document_reference_item : extensible_select_type<"document_reference_item"> {};

struct applied_document_reference
    : entity<"applied_document_reference", short_name<"APDCRF">, subtype_of<document_reference>,
             attribute<"items", set_of<document_reference_item, 1>>> {};
struct applied_document_usage_constraint_assignment
    : entity<"applied_document_usage_constraint_assignment", short_name<"ADUCA">,
             subtype_of<document_usage_constraint_assignment>,
             attribute<"items", set_of<document_reference_item, 1>>> {};
struct document_product_equivalence : entity<"document_product_equivalence", short_name<"DCPREQ">,
                                             subtype_of<document_product_association>> {};

} // namespace stepmap::mim
