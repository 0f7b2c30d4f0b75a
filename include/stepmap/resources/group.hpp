#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, group_schema: the declarations that the modules use.
namespace stepmap::mim {

struct group : entity<"group", short_name<"GROUP">, attribute<"name", label>,
                      optional_attribute<"description", text>> {};

} // namespace stepmap::mim
