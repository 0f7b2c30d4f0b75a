#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41: certification_schema, with its assignment.
namespace stepmap::mim {

struct certification_type
    : entity<"certification_type", short_name<"CRTTYP">, attribute<"description", label>> {};
struct certification : entity<"certification", short_name<"CRTFCT">, attribute<"name", label>,
                              attribute<"purpose", text>, attribute<"kind", certification_type>> {};
struct certification_assignment : entity<"certification_assignment", short_name<"CRTASS">, abstract,
                                         attribute<"assigned_certification", certification>> {};

} // namespace stepmap::mim
