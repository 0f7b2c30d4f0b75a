#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, external_reference_schema: the declarations that the modules use.
namespace stepmap::mim {

struct message : defined_type<"message", string_type> {};
struct source_item : select_type<"source_item", identifier, message> {};

struct external_source
    : entity<"external_source", short_name<"EXTSRC">, attribute<"source_id", source_item>> {};
struct pre_defined_item
    : entity<"pre_defined_item", short_name<"PRDFIT">, attribute<"name", label>> {};
struct externally_defined_item
    : entity<"externally_defined_item", short_name<"EXDFIT">, attribute<"item_id", source_item>,
             attribute<"source", external_source>> {};
struct externally_defined_item_relationship
    : entity<"externally_defined_item_relationship", short_name<"EDIR">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"relating_item", externally_defined_item>,
             attribute<"related_item", externally_defined_item>> {};

} // namespace stepmap::mim
