#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/representation.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41: action_schema, with its assignments; ISO 10303-49: properties of actions.
namespace stepmap::mim {

struct action_method : entity<"action_method", short_name<"ACTMTH">, attribute<"name", label>,
                              optional_attribute<"description", text>,
                              attribute<"consequence", text>, attribute<"purpose", text>> {};
struct action
    : entity<"action", short_name<"ACTION">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"chosen_method", action_method>> {};
struct executed_action : entity<"executed_action", short_name<"EXCACT">, subtype_of<action>> {};
struct action_relationship
    : entity<"action_relationship", short_name<"ACTRLT">, attribute<"name", label>,
             optional_attribute<"description", text>, attribute<"relating_action", action>,
             attribute<"related_action", action>> {};
struct action_status : entity<"action_status", short_name<"ACTSTT">, attribute<"status", label>,
                              attribute<"assigned_action", executed_action>> {};
struct versioned_action_request
    : entity<"versioned_action_request", short_name<"VRACRQ">, attribute<"id", identifier>,
             optional_attribute<"version", label>, attribute<"purpose", text>,
             optional_attribute<"description", text>> {};
struct action_request_status
    : entity<"action_request_status", short_name<"ACRQST">, attribute<"status", label>,
             attribute<"assigned_request", versioned_action_request>> {};
struct action_request_solution
    : entity<"action_request_solution", short_name<"ACRQSL">, attribute<"method", action_method>,
             attribute<"request", versioned_action_request>> {};
struct versioned_action_request_relationship
    : entity<"versioned_action_request_relationship", attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>,
             attribute<"relating_versioned_action_request", versioned_action_request>,
             attribute<"related_versioned_action_request", versioned_action_request>> {};
struct action_directive : entity<"action_directive", short_name<"ACTDRC">, attribute<"name", label>,
                                 optional_attribute<"description", text>,
                                 attribute<"analysis", text>, attribute<"comment", text>,
                                 attribute<"requests", set_of<versioned_action_request, 1>>> {};
struct directed_action
    : entity<"directed_action", short_name<"DRCACT">, subtype_of<executed_action>,
             attribute<"directive", action_directive>> {};
struct action_assignment : entity<"action_assignment", short_name<"ACTASS">, abstract,
                                  attribute<"assigned_action", action>> {};
struct action_request_assignment
    : entity<"action_request_assignment", short_name<"ACRQAS">, abstract,
             attribute<"assigned_action_request", versioned_action_request>> {};

// The protocols differ on its members, so it counts as extensible.
struct characterized_action_definition
    : extensible_select_type<"characterized_action_definition", action, action_method,
                             action_relationship> {};
struct action_property : entity<"action_property", short_name<"ACTPRP">, attribute<"name", label>,
                                attribute<"description", text>,
                                attribute<"definition", characterized_action_definition>> {};
struct action_property_representation
    : entity<"action_property_representation", short_name<"ACPRRP">, attribute<"name", label>,
             attribute<"description", text>, attribute<"property", action_property>,
             attribute<"representation", representation>> {};

} // namespace stepmap::mim
