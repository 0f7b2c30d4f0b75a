#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/resources/support_resource.hpp>

// ISO 10303-41, person_organization_schema: the declarations that the modules use.
namespace stepmap::mim {

struct person
    : entity<"person", short_name<"PERSON">, attribute<"id", identifier>,
             optional_attribute<"last_name", label>, optional_attribute<"first_name", label>,
             optional_attribute<"middle_names", list_of<label, 1>>,
             optional_attribute<"prefix_titles", list_of<label, 1>>,
             optional_attribute<"suffix_titles", list_of<label, 1>>> {};
struct person_type : entity<"person_type", attribute<"id", identifier>, attribute<"name", label>,
                            optional_attribute<"description", text>> {};
struct organization
    : entity<"organization", short_name<"ORGNZT">, optional_attribute<"id", identifier>,
             attribute<"name", label>, optional_attribute<"description", text>> {};
struct organization_relationship
    : entity<"organization_relationship", short_name<"ORGRLT">, attribute<"name", label>,
             optional_attribute<"description", text>,
             attribute<"relating_organization", organization>,
             attribute<"related_organization", organization>> {};
struct person_and_organization
    : entity<"person_and_organization", short_name<"PRANOR">, attribute<"the_person", person>,
             attribute<"the_organization", organization>> {};
struct person_organization_select
    : select_type<"person_organization_select", person, organization, person_and_organization> {};

struct organization_role
    : entity<"organization_role", short_name<"ORGRL">, attribute<"name", label>> {};
struct person_and_organization_role
    : entity<"person_and_organization_role", short_name<"PAOR">, attribute<"name", label>> {};

struct address
    : entity<"address", short_name<"ADDRSS">, optional_attribute<"internal_location", label>,
             optional_attribute<"street_number", label>, optional_attribute<"street", label>,
             optional_attribute<"postal_box", label>, optional_attribute<"town", label>,
             optional_attribute<"region", label>, optional_attribute<"postal_code", label>,
             optional_attribute<"country", label>, optional_attribute<"facsimile_number", label>,
             optional_attribute<"telephone_number", label>,
             optional_attribute<"electronic_mail_address", label>,
             optional_attribute<"telex_number", label>> {};
struct organizational_address
    : entity<"organizational_address", short_name<"ORGADD">, subtype_of<address>,
             attribute<"organizations", set_of<organization, 1>>,
             optional_attribute<"description", text>> {};
struct personal_address
    : entity<"personal_address", short_name<"PRSADD">, subtype_of<address>,
             attribute<"people", set_of<person, 1>>, optional_attribute<"description", text>> {};

} // namespace stepmap::mim
