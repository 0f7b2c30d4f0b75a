#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-43, representation_schema: the declarations that the modules use.
namespace stepmap::mim {

struct representation_context
    : entity<"representation_context", short_name<"RPRCNT">,
             attribute<"context_identifier", identifier>, attribute<"context_type", text>> {};
struct representation_item
    : entity<"representation_item", short_name<"RPRITM">, attribute<"name", label>> {};
struct representation : entity<"representation", short_name<"RPRSNT">, attribute<"name", label>,
                               attribute<"items", set_of<representation_item, 1>>,
                               attribute<"context_of_items", representation_context>> {};

} // namespace stepmap::mim
