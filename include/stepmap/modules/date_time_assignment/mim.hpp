#pragma once

#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/management_resources.hpp>

namespace stepmap::mim {

struct date_item : extensible_select_type<"date_item"> {};
struct date_and_time_item : extensible_select_type<"date_and_time_item"> {};

struct applied_date_assignment
    : entity<"applied_date_assignment", short_name<"APDTAS">, subtype_of<date_assignment>,
             attribute<"items", set_of<date_item, 1>>> {};
struct applied_date_and_time_assignment
    : entity<"applied_date_and_time_assignment", short_name<"ADATA">,
             subtype_of<date_and_time_assignment>,
             attribute<"items", set_of<date_and_time_item, 1>>> {};

} // namespace stepmap::mim
