#pragma once

#include <stepmap/resources/basic_attribute.hpp>
#include <stepmap/resources/certification.hpp>

namespace stepmap::mim {

struct certification_item : extensible_select_type<"certification_item"> {};
struct applied_certification_assignment
    : entity<"applied_certification_assignment", short_name<"APCRAS">,
             subtype_of<certification_assignment>,
             attribute<"items", set_of<certification_item, 1>>> {};
struct certification_role_select
    : select_extension<"certification_role_select", role_select, certification_assignment> {};

// AP203's spelling.
struct certified_item : extensible_select_type<"certified_item"> {};
struct cc_design_certification
    : entity<"cc_design_certification", short_name<"CCDSCR">, subtype_of<certification_assignment>,
             attribute<"items", set_of<certified_item, 1>>> {};

} // namespace stepmap::mim
