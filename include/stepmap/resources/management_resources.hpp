#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/approval.hpp>
#include <stepmap/resources/contract.hpp>
#include <stepmap/resources/date_time.hpp>
#include <stepmap/resources/document.hpp>
#include <stepmap/resources/external_reference.hpp>
#include <stepmap/resources/group.hpp>
#include <stepmap/resources/person_organization.hpp>
#include <stepmap/resources/security_classification.hpp>

// ISO 10303-41, management_resources_schema: the declarations that the modules use.
namespace stepmap::mim {

struct approval_assignment
    : entity<"approval_assignment", abstract, attribute<"assigned_approval", approval>> {};
struct contract_assignment
    : entity<"contract_assignment", abstract, attribute<"assigned_contract", contract>> {};
struct date_assignment : entity<"date_assignment", abstract, attribute<"assigned_date", date>,
                                attribute<"role", date_role>> {};
struct date_and_time_assignment : entity<"date_and_time_assignment", abstract,
                                         attribute<"assigned_date_and_time", date_and_time>,
                                         attribute<"role", date_time_role>> {};
struct group_assignment : entity<"group_assignment", abstract, attribute<"assigned_group", group>> {
};
struct name_assignment : entity<"name_assignment", abstract, attribute<"assigned_name", label>> {};
struct organization_assignment
    : entity<"organization_assignment", abstract, attribute<"assigned_organization", organization>,
             attribute<"role", organization_role>> {};
struct person_and_organization_assignment
    : entity<"person_and_organization_assignment", abstract,
             attribute<"assigned_person_and_organization", person_and_organization>,
             attribute<"role", person_and_organization_role>> {};
struct security_classification_assignment
    : entity<"security_classification_assignment", abstract,
             attribute<"assigned_security_classification", security_classification>> {};

struct classification_role : entity<"classification_role", attribute<"name", label>,
                                    optional_attribute<"description", text>> {};
struct classification_assignment
    : entity<"classification_assignment", abstract, attribute<"assigned_class", group>,
             attribute<"role", classification_role>> {};

struct identification_role : entity<"identification_role", attribute<"name", label>,
                                    optional_attribute<"description", text>> {};
struct identification_assignment
    : entity<"identification_assignment", abstract, attribute<"assigned_id", identifier>,
             attribute<"role", identification_role>> {};
struct external_identification_assignment
    : entity<"external_identification_assignment", abstract, subtype_of<identification_assignment>,
             attribute<"source", external_source>> {};

struct document_reference
    : entity<"document_reference", abstract, attribute<"assigned_document", document>,
             attribute<"source", label>> {};
struct document_usage_role : entity<"document_usage_role", attribute<"name", label>,
                                    optional_attribute<"description", text>> {};
struct document_usage_constraint_assignment
    : entity<"document_usage_constraint_assignment", abstract,
             attribute<"assigned_document_usage", document_usage_constraint>,
             attribute<"role", document_usage_role>> {};

} // namespace stepmap::mim
