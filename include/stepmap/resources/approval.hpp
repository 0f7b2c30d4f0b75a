#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/date_time.hpp>
#include <stepmap/resources/person_organization.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, approval_schema: the declarations that the modules use.
namespace stepmap::mim {

struct approval_status : entity<"approval_status", short_name<"APPSTT">, attribute<"name", label>> {
};
struct approval : entity<"approval", short_name<"APPRVL">, attribute<"status", approval_status>,
                         attribute<"level", label>> {};
struct approval_date_time
    : entity<"approval_date_time", short_name<"APDTTM">, attribute<"date_time", date_time_select>,
             attribute<"dated_approval", approval>> {};
struct approval_role : entity<"approval_role", short_name<"APPRL">, attribute<"role", label>> {};
struct approval_person_organization
    : entity<"approval_person_organization", short_name<"APPROR">,
             attribute<"person_organization", person_organization_select>,
             attribute<"authorized_approval", approval>, attribute<"role", approval_role>> {};
struct approval_relationship
    : entity<"approval_relationship", short_name<"APPRLT">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"relating_approval", approval>,
             attribute<"related_approval", approval>> {};

} // namespace stepmap::mim
