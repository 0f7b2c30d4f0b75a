#pragma once

#include <stepmap/express/entity.hpp>

// ISO 10303-41, support_resource_schema: the declarations that the modules use.
namespace stepmap::mim {

struct identifier : defined_type<"identifier", string_type> {};
struct label : defined_type<"label", string_type> {};
struct text : defined_type<"text", string_type> {};

} // namespace stepmap::mim
