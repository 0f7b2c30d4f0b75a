#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/person_organization.hpp>

// ISO 10303-41: the projects of person_organization_schema, with their assignment.
namespace stepmap::mim {

struct organizational_project
    : entity<"organizational_project", short_name<"ORGPRJ">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"responsible_organizations", set_of<organization, 1>>> {};
struct organizational_project_relationship
    : entity<"organizational_project_relationship", short_name<"ORP0">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"relating_organizational_project", organizational_project>,
             attribute<"related_organizational_project", organizational_project>> {};
struct organizational_project_role
    : entity<"organizational_project_role", short_name<"ORPRRL">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct organizational_project_assignment
    : entity<"organizational_project_assignment", short_name<"ORPRAS">, abstract,
             attribute<"assigned_organizational_project", organizational_project>,
             attribute<"role", organizational_project_role>> {};

} // namespace stepmap::mim
