#pragma once

#include <stepmap/modules/certification/module.hpp>
#include <stepmap/modules/configuration_effectivity/module.hpp>
#include <stepmap/modules/document_structure/module.hpp>
#include <stepmap/modules/process_property_assignment/module.hpp>
#include <stepmap/modules/product_relationship/module.hpp>
#include <stepmap/modules/product_replacement/module.hpp>
#include <stepmap/modules/product_version_relationship/module.hpp>
#include <stepmap/modules/project/module.hpp>
#include <stepmap/modules/time_interval_assignment/module.hpp>
#include <stepmap/modules/work_order/module.hpp>
#include <stepmap/protocols/detail/item_selects/arm.hpp>

namespace stepmap::arm::detail {

// What AP203, AP214, AP239 and AP242 together let one assign to the entities that `plm` adds, and
// those to others. Writing for one protocol refuses what that one lacks.

struct plm_approval_items
    : based_on<approval_item, Activity_method, Activity, Applied_activity_assignment,
               Activity_property, Work_request, Affected_items_assignment,
               Activity_method_assignment, Work_order, Certification, Certification_assignment,
               Event, Event_assignment, Project, Project_assignment, Product_concept,
               Product_configuration, Item_design_association, Effectivity, Effectivity_assignment,
               Product_version_relationship, Product_relationship, Alternate_product_relationship,
               Assembly_relationship_substitution, Document_definition_relationship> {};
struct plm_date_items
    : based_on<date_or_date_time_item, Activity_method, Activity, Activity_relationship,
               Applied_activity_assignment, Activity_property, Activity_property_representation,
               Work_request, Affected_items_assignment, Activity_method_assignment, Work_order,
               Certification, Certification_assignment, Event, Event_assignment, Project,
               Project_assignment, Product_concept, Product_configuration, Item_design_association,
               Effectivity, Effectivity_assignment, Product_version_relationship,
               Product_relationship, Alternate_product_relationship,
               Assembly_relationship_substitution, Document_definition_relationship> {};
struct plm_person_items
    : based_on<organization_or_person_in_organization_item, Activity_method, Activity,
               Activity_relationship, Applied_activity_assignment, Activity_property,
               Activity_property_representation, Work_request, Affected_items_assignment,
               Activity_method_assignment, Work_order, Certification, Certification_assignment,
               Event, Event_assignment, Project, Project_assignment, Product_concept,
               Product_configuration, Item_design_association, Effectivity, Effectivity_assignment,
               Product_version_relationship, Product_relationship, Alternate_product_relationship,
               Assembly_relationship_substitution, Document_definition_relationship> {};
struct plm_security_items
    : based_on<security_classification_item, Activity_method, Activity, Applied_activity_assignment,
               Activity_property, Work_request, Work_order, Project, Product_concept,
               Product_configuration, Item_design_association, Effectivity,
               Product_version_relationship, Product_relationship, Alternate_product_relationship,
               Assembly_relationship_substitution, Document_definition_relationship> {};
struct plm_classification_items
    : based_on<
          classification_item, Activity_method, Activity, Activity_relationship, Activity_status,
          Applied_activity_assignment, Activity_property, Activity_property_representation,
          Work_request, Work_request_status, Affected_items_assignment, Activity_method_assignment,
          Work_order, Certification, Certification_assignment, Event, Event_relationship,
          Event_assignment, Time_interval_relationship, Project, Project_assignment,
          Project_relationship, Product_concept, Product_configuration, Item_design_association,
          Effectivity, Effectivity_relationship, Effectivity_assignment,
          Product_version_relationship, Product_relationship, Alternate_product_relationship,
          Assembly_relationship_substitution, Document_definition_relationship, File_relationship> {
};
struct plm_identification_items
    : based_on<identification_item, Activity_method, Activity, Applied_activity_assignment,
               Activity_property, Work_request, Affected_items_assignment, Work_order,
               Certification, Event, Project, Market, Product_concept, Product_configuration,
               Effectivity, Product_version_relationship, Product_relationship,
               Document_definition_relationship> {};
struct plm_documented_items
    : based_on<documented_element_select, Activity_method, Activity, Activity_relationship,
               Applied_activity_assignment, Activity_property, Activity_property_representation,
               Work_request, Work_order, Certification, Certification_assignment, Project, Market,
               Product_concept, Product_configuration, Item_design_association, Effectivity,
               Effectivity_assignment, Product_version_relationship, Product_relationship,
               Alternate_product_relationship, Assembly_relationship_substitution,
               Document_definition_relationship> {};
struct plm_contract_items
    : based_on<contract_item, Activity_method, Activity, Applied_activity_assignment, Work_order,
               Project, Product_configuration, Product_version_relationship,
               Alternate_product_relationship, Document_definition_relationship> {};
struct plm_state_items
    : based_on<state_of_item, Activity_method, Activity, Activity_relationship,
               Applied_activity_assignment, Activity_property, Work_request, Work_order,
               Certification, Project, Product_concept, Product_configuration,
               Alternate_product_relationship, Assembly_relationship_substitution,
               Document_definition_relationship> {};
struct plm_activity_items
    : based_on<activity_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Security_classification, Contract, Class,
               Independent_property, Assigned_property, Approval, Approval_status, Person,
               Organization, Person_in_organization, Organization_relationship, Envelope, Message,
               State, Classification_assignment, Identification_assignment, Contract_assignment,
               Security_classification_assignment, Approval_assignment,
               Date_or_date_time_assignment, Organization_or_person_in_organization_assignment,
               Document_assignment, Address_assignment, External_source_identification,
               Activity_method, Activity, Activity_relationship, Applied_activity_assignment,
               Activity_property, Activity_property_representation, Work_request,
               Work_request_status, Affected_items_assignment, Activity_method_assignment,
               Work_order, Certification, Certification_assignment, Event, Event_assignment,
               Project, Project_assignment, Project_relationship, Product_concept,
               Product_configuration, Item_design_association, Effectivity, Effectivity_assignment,
               Product_version_relationship, Alternate_product_relationship,
               Assembly_relationship_substitution, Document_definition_relationship,
               File_relationship> {};
struct plm_affected_items
    : based_on<affected_item_select, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Contract, Independent_property,
               Assigned_property, Person, Organization, Person_in_organization, Envelope, Message,
               Activity_method, Activity, Activity_relationship, Activity_property, Work_request,
               Project, Product_concept, Product_configuration, Item_design_association,
               Effectivity, Product_version_relationship, Alternate_product_relationship,
               Assembly_relationship_substitution, Document_definition_relationship> {};
struct plm_certification_items
    : based_on<certification_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, Envelope, Message, Activity_method, Activity, Project,
               Product_configuration, Product_version_relationship, Alternate_product_relationship,
               Document_definition_relationship> {};
struct plm_event_items
    : based_on<event_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Security_classification, Contract, Class,
               Independent_property, Assigned_property, Approval_status, Person_in_organization,
               Organization_relationship, Classification_assignment,
               Organization_or_person_in_organization_assignment, Activity_method, Activity,
               Activity_relationship, Applied_activity_assignment, Activity_property, Work_request,
               Activity_method_assignment, Work_order, Certification, Project, Product_concept,
               Product_configuration, Item_design_association, Effectivity,
               Product_version_relationship, Alternate_product_relationship,
               Assembly_relationship_substitution, Document_definition_relationship> {};
struct plm_interval_items
    : based_on<time_interval_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Security_classification, Contract, Class,
               Independent_property, Assigned_property, Approval_status, Person_in_organization,
               Organization_relationship, Classification_assignment,
               Organization_or_person_in_organization_assignment, Activity_method, Activity,
               Activity_relationship, Applied_activity_assignment, Activity_property, Work_request,
               Activity_method_assignment, Work_order, Certification, Project, Product_concept,
               Product_configuration, Item_design_association, Effectivity,
               Product_version_relationship, Alternate_product_relationship,
               Assembly_relationship_substitution, Document_definition_relationship> {};
struct plm_project_items
    : based_on<project_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, Class, Independent_property, Envelope, Message,
               Activity_method, Activity, Applied_activity_assignment, Product_concept,
               Product_configuration> {};
struct plm_effectivity_items
    : based_on<effectivity_item, Product, Product_version, Product_view_definition,
               View_definition_relationship, File, Security_classification, Class,
               Independent_property, Assigned_property, Person_in_organization,
               Organization_relationship, Envelope, Message, Identification_assignment,
               Contract_assignment, Security_classification_assignment, Approval_assignment,
               Date_or_date_time_assignment, Organization_or_person_in_organization_assignment,
               Document_assignment, Address_assignment, External_source_identification,
               Activity_method, Activity, Activity_relationship, Applied_activity_assignment,
               Activity_property, Work_order, Certification_assignment, Project_assignment,
               Product_concept, Product_configuration, Item_design_association,
               Effectivity_assignment, Product_version_relationship, Product_relationship,
               Alternate_product_relationship, Assembly_relationship_substitution,
               Document_definition_relationship, File_relationship> {};
struct plm_property_items : based_on<property_assignment_select, Document_definition_relationship,
                                     Supplied_part_relationship> {};

} // namespace stepmap::arm::detail
