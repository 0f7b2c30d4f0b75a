#pragma once

#include <stepmap/modules/event_assignment/mim.hpp>
#include <stepmap/modules/person_organization/mim.hpp>
#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/project.hpp>

namespace stepmap::mim {

struct project_item : extensible_select_type<"project_item"> {};
struct applied_organizational_project_assignment
    : entity<"applied_organizational_project_assignment", short_name<"AOPA">,
             subtype_of<organizational_project_assignment>,
             attribute<"items", set_of<project_item, 1>>> {};
struct project_id_select
    : select_extension<"project_id_select", id_attribute_select, organizational_project> {};
struct project_date_item
    : select_extension<"project_date_item", date_item, organizational_project> {};
struct project_date_and_time_item
    : select_extension<"project_date_and_time_item", date_and_time_item, organizational_project> {};
struct project_event_item
    : select_extension<"project_event_item", event_occurrence_item, organizational_project> {};

} // namespace stepmap::mim
