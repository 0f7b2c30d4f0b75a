#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/date_time.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, application_context_schema: the declarations that the modules use.
namespace stepmap::mim {

struct application_context
    : entity<"application_context", short_name<"APPCNT">, attribute<"application", label>> {};
struct application_protocol_definition
    : entity<"application_protocol_definition", short_name<"APPRDF">, attribute<"status", label>,
             attribute<"application_interpreted_model_schema_name", label>,
             attribute<"application_protocol_year", year_number>,
             attribute<"application", application_context>> {};
struct application_context_element
    : entity<"application_context_element", short_name<"APCNEL">, attribute<"name", label>,
             attribute<"frame_of_reference", application_context>> {};
struct product_context
    : entity<"product_context", short_name<"PRDCNT">, subtype_of<application_context_element>,
             attribute<"discipline_type", label>> {};
struct product_definition_context
    : entity<"product_definition_context", short_name<"PRDFCN">,
             subtype_of<application_context_element>, attribute<"life_cycle_stage", label>> {};

} // namespace stepmap::mim
