#pragma once

#include <stepmap/modules/assembly_structure/module.hpp>
#include <stepmap/modules/classification_assignment/module.hpp>
#include <stepmap/modules/contract/module.hpp>
#include <stepmap/modules/document_assignment/module.hpp>
#include <stepmap/modules/envelope/module.hpp>
#include <stepmap/modules/external_properties/module.hpp>
#include <stepmap/modules/product_categorization/module.hpp>

// What AP203, AP214, AP239 and AP242 together let one assign things to. Writing for one protocol
// refuses what that one lacks.
namespace stepmap::arm::detail {

struct pdm_approval_items
    : based_on<approval_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Security_classification, Contract, Class,
               Independent_property, Independent_property_relationship, Assigned_property,
               Person_in_organization, Organization_relationship, Classification_assignment,
               Identification_assignment, Contract_assignment, Security_classification_assignment,
               Date_or_date_time_assignment, Organization_or_person_in_organization_assignment> {};
struct pdm_date_items
    : based_on<date_or_date_time_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Security_classification, Contract, Class,
               Independent_property, Assigned_property, Approval, Approval_status,
               Approving_person_organization, Person, Person_in_organization,
               Organization_relationship, Classification_assignment, Identification_assignment,
               Contract_assignment, Security_classification_assignment,
               Organization_or_person_in_organization_assignment> {};
struct pdm_person_items
    : based_on<organization_or_person_in_organization_item, Product, Product_version,
               Product_view_definition, View_definition_relationship, File, Security_classification,
               Contract, Class, Independent_property, Assigned_property, Approval, Approval_status,
               Organization, Organization_relationship, Person_in_organization, Message,
               Classification_assignment, Identification_assignment,
               Organization_or_person_in_organization_assignment> {};
struct pdm_security_items
    : based_on<security_classification_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Independent_property, Assigned_property> {};
struct pdm_classification_items
    : based_on<classification_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Security_classification, Contract, Class,
               Independent_property, Assigned_property, Approval, Approval_status, Organization,
               Person_in_organization, Address, Calendar_date, Date_time, State, Envelope,
               Envelope_relationship, Message, Message_relationship, External_class_library,
               Identification_assignment, Approval_assignment, Date_or_date_time_assignment,
               Organization_or_person_in_organization_assignment> {};
struct pdm_identification_items
    : based_on<identification_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Security_classification, Contract, Class,
               Independent_property, Assigned_property, Approval, Approval_status, Organization,
               Person, Person_in_organization, Message, Product_category, State,
               External_class_library, Identification_assignment> {};
struct pdm_documented_items
    : based_on<documented_element_select, Product, Product_version, Product_view_definition,
               View_definition_relationship, Security_classification, Contract, Class,
               Independent_property, Assigned_property, Approval, Organization, Person, Message,
               State> {};
struct pdm_contract_items
    : based_on<contract_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, Security_classification, Organization,
               Person_in_organization, Message> {};
struct pdm_state_items : based_on<state_of_item, Product, Product_version, Product_view_definition,
                                  View_definition_relationship, File, Security_classification,
                                  Contract, Organization, Person_in_organization> {};
struct pdm_property_items : based_on<property_assignment_select, File> {};
struct pdm_located_items
    : based_on<external_identification_item, Product_view_definition, External_class> {};

} // namespace stepmap::arm::detail
