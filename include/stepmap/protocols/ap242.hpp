#pragma once

#include <stepmap/mapping/protocol.hpp>

namespace stepmap::protocols {

/// AP242 edition 1, managed model-based 3D engineering. For `to_mim_options::protocol`.
inline constexpr protocol ap242{
    .name = "ap242",
    .file_schema = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }",
    .marks = "AP242_",
    .application = "managed model based 3d engineering",
    .status = "international standard",
    .model_name = "ap242_managed_model_based_3d_engineering",
    .year = 2014,
    .lacks =
        "applied_state_observed_assignment class_of_person containing_message envelope "
        "envelope_relationship message_contents_assignment message_contents_group "
        "message_relationship person_type product_type state_observed state_observed_assignment "
        "state_observed_role state_predicted structured_message",
    .selects =
        "approval_item: applied_classification_assignment contract date document general_property "
        "general_property_relationship group material_designation product product_definition "
        "product_definition_formation product_definition_relationship property_definition "
        "representation security_classification; "
        "approved_item: contract product security_classification; "
        "classification_item: address applied_approval_assignment applied_contract_assignment "
        "applied_document_reference applied_document_usage_constraint_assignment "
        "applied_organization_assignment applied_person_and_organization_assignment "
        "applied_security_classification_assignment approval approval_person_organization "
        "approval_relationship approval_status calendar_date characterized_object contract "
        "date_and_time date_and_time_assignment date_assignment derived_unit document_type "
        "general_property general_property_relationship group identification_assignment "
        "material_designation measure_with_unit named_unit organization organization_relationship "
        "person product product_definition product_definition_context "
        "product_definition_formation product_definition_relationship property_definition "
        "property_definition_representation representation representation_context "
        "representation_item security_classification security_classification_level shape_aspect; "
        "classified_item: assembly_component_usage product_definition_formation; "
        "contract_item: organization person_and_organization product "
        "product_definition_formation; "
        "contracted_item: product_definition_formation; "
        "date_and_time_item: applied_classification_assignment applied_organization_assignment "
        "applied_person_and_organization_assignment applied_security_classification_assignment "
        "approval_person_organization approval_status class contract document general_property "
        "material_designation organization_relationship person_and_organization product "
        "product_definition product_definition_formation product_definition_relationship "
        "property_definition security_classification security_classification_level "
        "shape_representation; "
        "date_item: applied_classification_assignment applied_organization_assignment "
        "applied_person_and_organization_assignment applied_security_classification_assignment "
        "approval_person_organization approval_status class contract document general_property "
        "material_designation organization_relationship person_and_organization product "
        "product_definition product_definition_formation product_definition_relationship "
        "property_definition security_classification security_classification_level "
        "shape_representation; "
        "date_time_item: approval_person_organization contract product_definition "
        "security_classification; "
        "description_attribute_select: application_context approval_role "
        "context_dependent_shape_representation date_role date_time_role external_source "
        "organization_role person_and_organization person_and_organization_role "
        "property_definition_representation representation; "
        "document_reference_item: applied_external_identification_assignment approval "
        "characterized_object contract externally_defined_item general_property group "
        "material_designation organization person product product_category product_definition "
        "product_definition_context product_definition_formation product_definition_relationship "
        "property_definition representation representation_item security_classification "
        "shape_aspect; "
        "external_identification_item: applied_organization_assignment "
        "applied_person_and_organization_assignment approval approval_status "
        "date_and_time_assignment date_assignment document_file external_source "
        "externally_defined_class externally_defined_general_property organizational_address "
        "product_definition security_classification; "
        "id_attribute_select: address application_context group product_category "
        "property_definition representation shape_aspect; "
        "identification_item: applied_identification_assignment approval_status contract "
        "document_file document_type general_property group material_designation "
        "measure_representation_item organization person_and_organization product "
        "product_category product_definition product_definition_formation "
        "product_definition_relationship property_definition representation "
        "security_classification security_classification_level; "
        "name_attribute_select: address context_dependent_shape_representation derived_unit "
        "person_and_organization product_definition property_definition_representation; "
        "name_item: assembly_component_usage external_class_library group product "
        "product_definition; "
        "organization_item: applied_classification_assignment applied_identification_assignment "
        "applied_organization_assignment applied_person_and_organization_assignment "
        "applied_security_classification_assignment approval approval_status class contract "
        "document_file document_type general_property material_designation organization "
        "organization_relationship person_and_organization product product_definition "
        "product_definition_formation product_definition_relationship property_definition "
        "security_classification security_classification_level shape_representation; "
        "person_and_organization_item: applied_classification_assignment "
        "applied_identification_assignment applied_organization_assignment "
        "applied_person_and_organization_assignment applied_security_classification_assignment "
        "approval approval_status class contract document_file document_type general_property "
        "material_designation organization organization_relationship person_and_organization "
        "product product_definition product_definition_formation product_definition_relationship "
        "property_definition security_classification security_classification_level "
        "shape_representation; "
        "person_organization_item: contract product product_definition "
        "product_definition_formation security_classification; "
        "role_select: approval_assignment approval_date_time contract_assignment "
        "document_reference group_assignment name_assignment security_classification_assignment; "
        "security_classification_item: document general_property material_designation product "
        "product_definition product_definition_formation product_definition_relationship "
        "property_definition shape_representation; "};

} // namespace stepmap::protocols
