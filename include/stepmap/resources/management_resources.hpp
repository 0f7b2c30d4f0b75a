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

struct approval_assignment : entity<"approval_assignment", short_name<"APPASS">, abstract,
                                    attribute<"assigned_approval", approval>> {};
struct contract_assignment : entity<"contract_assignment", short_name<"CNTASS">, abstract,
                                    attribute<"assigned_contract", contract>> {};
struct date_assignment : entity<"date_assignment", short_name<"DTASS">, abstract,
                                attribute<"assigned_date", date>, attribute<"role", date_role>> {};
struct date_and_time_assignment : entity<"date_and_time_assignment", short_name<"DATA">, abstract,
                                         attribute<"assigned_date_and_time", date_and_time>,
                                         attribute<"role", date_time_role>> {};
struct group_assignment : entity<"group_assignment", short_name<"GRPASS">, abstract,
                                 attribute<"assigned_group", group>> {};
struct name_assignment
    : entity<"name_assignment", short_name<"NMASS">, abstract, attribute<"assigned_name", label>> {
};
struct organization_assignment : entity<"organization_assignment", short_name<"ORGASS">, abstract,
                                        attribute<"assigned_organization", organization>,
                                        attribute<"role", organization_role>> {};
struct person_and_organization_assignment
    : entity<"person_and_organization_assignment", short_name<"PAOA">, abstract,
             attribute<"assigned_person_and_organization", person_and_organization>,
             attribute<"role", person_and_organization_role>> {};
struct security_classification_assignment
    : entity<"security_classification_assignment", short_name<"SCCLAS">, abstract,
             attribute<"assigned_security_classification", security_classification>> {};

struct classification_role
    : entity<"classification_role", short_name<"CLSRL">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct classification_assignment
    : entity<"classification_assignment", short_name<"CLSASS">, abstract,
             attribute<"assigned_class", group>, attribute<"role", classification_role>> {};

struct identification_role
    : entity<"identification_role", short_name<"IDNRL">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct identification_assignment
    : entity<"identification_assignment", short_name<"IDNASS">, abstract,
             attribute<"assigned_id", identifier>, attribute<"role", identification_role>> {};
struct external_identification_assignment
    : entity<"external_identification_assignment", short_name<"EXIDAS">, abstract,
             subtype_of<identification_assignment>, attribute<"source", external_source>> {};

struct document_reference
    : entity<"document_reference", short_name<"DCMRFR">, abstract,
             attribute<"assigned_document", document>, attribute<"source", label>> {};
struct document_usage_role
    : entity<"document_usage_role", short_name<"DCUSRL">, attribute<"name", label>,
             optional_attribute<"description", text>> {};
struct document_usage_constraint_assignment
    : entity<"document_usage_constraint_assignment", short_name<"DUCA">, abstract,
             attribute<"assigned_document_usage", document_usage_constraint>,
             attribute<"role", document_usage_role>> {};

} // namespace stepmap::mim
