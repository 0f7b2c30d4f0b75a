#pragma once

#include <stepmap/modules/date_time_assignment/mim.hpp>
#include <stepmap/resources/approval.hpp>
#include <stepmap/resources/basic_attribute.hpp>

namespace stepmap::mim {

struct approval_item : extensible_select_type<"approval_item"> {};
struct date_item_approval
    : select_extension<"date_item_approval", date_item, approval_person_organization> {};
struct date_and_time_item_approval
    : select_extension<"date_and_time_item_approval", date_and_time_item,
                       approval_person_organization> {};

struct applied_approval_assignment
    : entity<"applied_approval_assignment", short_name<"APAPAS">, subtype_of<approval_assignment>,
             attribute<"items", set_of<approval_item, 1>>> {};

} // namespace stepmap::mim
