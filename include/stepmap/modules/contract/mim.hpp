#pragma once

#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/management_resources.hpp>

namespace stepmap::mim {

struct contract_item : extensible_select_type<"contract_item"> {};

struct applied_contract_assignment
    : entity<"applied_contract_assignment", short_name<"APCNAS">, subtype_of<contract_assignment>,
             attribute<"items", set_of<contract_item, 1>>> {};

} // namespace stepmap::mim
