#pragma once

#include <stepmap/mapping/protocol.hpp>

namespace stepmap::protocols {

/// AP214 edition 3, automotive design. For `to_mim_options::protocol`.
inline constexpr protocol ap214{
    .name = "ap214",
    .file_schema = "AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }",
    .marks = "AUTOMOTIVE_DESIGN",
    .application = "core data for automotive mechanical design processes",
    .status = "international standard",
    .model_name = "automotive_design",
    .year = 2010,
    .lacks =
        "applied_name_assignment applied_state_observed_assignment boolean_representation_item "
        "cc_design_approval cc_design_contract cc_design_date_and_time_assignment "
        "cc_design_person_and_organization_assignment cc_design_security_classification "
        "class_by_extension class_by_intension class_of_person containing_message "
        "contract_relationship design_context design_make_from_relationship envelope "
        "envelope_relationship external_class_library integer_representation_item "
        "mechanical_context message_contents_assignment message_contents_group "
        "message_relationship ordinal_date person_type product_relationship product_type "
        "real_representation_item state_observed state_observed_assignment state_observed_role "
        "state_predicted structured_message week_of_year_and_day_date year_month "
        "absorbed_dose_measure acceleration_measure capacitance_measure conductance_measure "
        "dose_equivalent_measure electric_charge_measure electric_potential_measure "
        "energy_measure force_measure frequency_measure illuminance_measure inductance_measure "
        "luminous_flux_measure magnetic_flux_density_measure magnetic_flux_measure power_measure "
        "pressure_measure radioactivity_measure resistance_measure velocity_measure",
    .selects =
        "approval_item: applied_classification_assignment class contract document_file "
        "general_property material_designation product product_definition "
        "product_definition_formation product_definition_relationship property_definition "
        "shape_representation; "
        "classification_item: approval_status class contract descriptive_representation_item "
        "document_file document_type general_property material_designation product "
        "product_definition product_definition_formation product_definition_relationship "
        "property_definition security_classification_level shape_aspect; "
        "contract_item: product_definition_formation; "
        "date_and_time_item: applied_classification_assignment applied_organization_assignment "
        "applied_person_and_organization_assignment approval_person_organization approval_status "
        "class contract document_file general_property material_designation "
        "organization_relationship person_and_organization product product_definition "
        "product_definition_formation product_definition_relationship property_definition "
        "security_classification security_classification_level shape_representation; "
        "date_item: applied_classification_assignment applied_organization_assignment "
        "applied_person_and_organization_assignment approval_person_organization approval_status "
        "class contract document_file general_property material_designation "
        "organization_relationship person_and_organization product product_definition "
        "product_definition_formation product_definition_relationship property_definition "
        "security_classification security_classification_level shape_representation; "
        "description_attribute_select: application_context approval_role "
        "context_dependent_shape_representation date_role date_time_role external_source "
        "organization_role person_and_organization person_and_organization_role "
        "property_definition_representation representation; "
        "document_reference_item: approval class contract descriptive_representation_item "
        "general_property material_designation organization person product product_definition "
        "product_definition_formation product_definition_relationship "
        "product_related_product_category property_definition representation "
        "security_classification shape_aspect; "
        "external_identification_item: document_file externally_defined_class "
        "externally_defined_general_property product_definition; "
        "id_attribute_select: address application_context group product_category "
        "property_definition representation shape_aspect; "
        "identification_item: applied_identification_assignment approval_status class "
        "document_file document_type general_property measure_representation_item organization "
        "person_and_organization product product_definition product_definition_formation "
        "product_definition_relationship property_definition security_classification_level "
        "shape_representation; "
        "name_attribute_select: address context_dependent_shape_representation derived_unit "
        "person_and_organization product_definition property_definition_representation; "
        "organization_item: applied_classification_assignment applied_identification_assignment "
        "applied_organization_assignment applied_person_and_organization_assignment approval "
        "approval_status class contract document_file document_type general_property "
        "material_designation organization organization_relationship person_and_organization "
        "product product_definition product_definition_formation product_definition_relationship "
        "property_definition security_classification security_classification_level "
        "shape_representation; "
        "person_and_organization_item: applied_classification_assignment "
        "applied_organization_assignment applied_person_and_organization_assignment "
        "approval_status class contract document_file document_type general_property "
        "material_designation organization organization_relationship person_and_organization "
        "product product_definition product_definition_formation product_definition_relationship "
        "property_definition security_classification security_classification_level "
        "shape_representation; "
        "role_select: approval_assignment approval_date_time contract_assignment "
        "document_reference group_assignment name_assignment security_classification_assignment; "
        "security_classification_item: document_file general_property material_designation "
        "product product_definition product_definition_formation product_definition_relationship "
        "property_definition shape_representation; "};

} // namespace stepmap::protocols
