#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/management_resources.hpp>
#include <stepmap/resources/measure.hpp>
#include <stepmap/resources/product_definition.hpp>
#include <stepmap/resources/product_property_representation.hpp>

// ISO 10303-41, basic_attribute_schema: the declarations that the modules use.
namespace stepmap::mim {

// The protocols differ on the members of these four, so they count as extensible.
struct id_attribute_select
    : extensible_select_type<"id_attribute_select", address, application_context, group,
                             product_category, property_definition, representation> {};
struct name_attribute_select
    : extensible_select_type<"name_attribute_select", address, derived_unit,
                             person_and_organization, product_definition,
                             property_definition_representation> {};
struct description_attribute_select
    : extensible_select_type<"description_attribute_select", application_context, approval_role,
                             date_role, date_time_role, external_source, organization_role,
                             person_and_organization, person_and_organization_role,
                             property_definition_representation, representation> {};
struct role_select
    : extensible_select_type<"role_select", approval_assignment, approval_date_time,
                             contract_assignment, document_reference, group_assignment,
                             name_assignment, security_classification_assignment> {};

struct id_attribute
    : entity<"id_attribute", short_name<"IDATT">, attribute<"attribute_value", identifier>,
             attribute<"identified_item", id_attribute_select>> {};
struct name_attribute
    : entity<"name_attribute", short_name<"NMATT">, attribute<"attribute_value", label>,
             attribute<"named_item", name_attribute_select>> {};
struct description_attribute
    : entity<"description_attribute", short_name<"DSCATT">, attribute<"attribute_value", text>,
             attribute<"described_item", description_attribute_select>> {};
struct object_role : entity<"object_role", short_name<"OBJRL">, attribute<"name", label>,
                            optional_attribute<"description", text>> {};
struct role_association
    : entity<"role_association", short_name<"RLASS">, attribute<"role", object_role>,
             attribute<"item_with_role", role_select>> {};

} // namespace stepmap::mim
