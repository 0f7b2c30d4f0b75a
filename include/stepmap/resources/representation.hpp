#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-43, representation_schema: the declarations that the modules use.
namespace stepmap::mim {

struct representation_context
    : entity<"representation_context", attribute<"context_identifier", identifier>,
             attribute<"context_type", text>> {};
struct representation_item : entity<"representation_item", attribute<"name", label>> {};
struct representation : entity<"representation", attribute<"name", label>,
                               attribute<"items", set_of<representation_item, 1>>,
                               attribute<"context_of_items", representation_context>> {};

} // namespace stepmap::mim
