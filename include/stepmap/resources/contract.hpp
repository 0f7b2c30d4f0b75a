#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, contract_schema: the declarations that the modules use.
namespace stepmap::mim {

struct contract_type
    : entity<"contract_type", short_name<"CNTTYP">, attribute<"description", label>> {};
struct contract : entity<"contract", short_name<"CNTRCT">, attribute<"name", label>,
                         attribute<"purpose", text>, attribute<"kind", contract_type>> {};
struct contract_relationship
    : entity<"contract_relationship", short_name<"CNTRLT">, attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>,
             attribute<"relating_contract", contract>, attribute<"related_contract", contract>> {};

} // namespace stepmap::mim
