#pragma once

#include <stepmap/modules/external_item_identification_assignment/mim.hpp>
#include <stepmap/modules/identification_assignment/mim.hpp>
#include <stepmap/resources/product_property_definition.hpp>

namespace stepmap::mim {

struct document_file
    : entity<"document_file", short_name<"DCMFL">, subtype_of<document, characterized_object>> {};

struct file_identification_item
    : select_extension<"file_identification_item", identification_item, document_file> {};
struct file_location_select
    : select_extension<"file_location_select", external_identification_item, document_file> {};

} // namespace stepmap::mim
