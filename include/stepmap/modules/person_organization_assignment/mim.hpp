#pragma once

#include <stepmap/resources/management_resources.hpp>

namespace stepmap::mim {

struct organization_item : extensible_select_type<"organization_item"> {};
struct person_and_organization_item : extensible_select_type<"person_and_organization_item"> {};

struct applied_organization_assignment
    : entity<"applied_organization_assignment", short_name<"APORAS">,
             subtype_of<organization_assignment>,
             attribute<"items", set_of<organization_item, 1>>> {};
struct applied_person_and_organization_assignment
    : entity<"applied_person_and_organization_assignment", short_name<"APAOA">,
             subtype_of<person_and_organization_assignment>,
             attribute<"items", set_of<person_and_organization_item, 1>>> {};

} // namespace stepmap::mim
