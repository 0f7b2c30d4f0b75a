#pragma once

#include <stepmap/mapping/protocol.hpp>

namespace stepmap::protocols {

/// AP203 edition 1, configuration controlled 3D design. For `to_mim_options::protocol`.
inline constexpr protocol ap203{
    .name = "ap203",
    .file_schema = "CONFIG_CONTROL_DESIGN",
    .marks = "CONFIG_CONTROL_DESIGN",
    .application = "configuration controlled 3D designs of mechanical parts and assemblies",
    .status = "international standard",
    .model_name = "config_control_design",
    .year = 1994,
    .lacks =
        "action_property action_property_representation action_relationship "
        "amount_of_substance_measure_with_unit amount_of_substance_unit applied_action_assignment "
        "applied_action_request_assignment applied_approval_assignment "
        "applied_certification_assignment applied_classification_assignment "
        "applied_contract_assignment applied_date_and_time_assignment applied_date_assignment "
        "applied_document_reference applied_document_usage_constraint_assignment "
        "applied_effectivity_assignment applied_event_occurrence_assignment "
        "applied_external_identification_assignment applied_identification_assignment "
        "applied_name_assignment applied_organization_assignment "
        "applied_organizational_project_assignment applied_person_and_organization_assignment "
        "applied_security_classification_assignment applied_state_observed_assignment "
        "applied_time_interval_assignment area_unit boolean_expression boolean_literal "
        "boolean_representation_item characterized_object class class_by_extension "
        "class_by_intension class_of_person classification_assignment classification_role "
        "configurable_item containing_message contract_relationship data_environment "
        "date_assignment date_role derived_unit derived_unit_element description_attribute "
        "descriptive_representation_item document_file document_product_association "
        "document_product_equivalence document_representation_type "
        "document_usage_constraint_assignment document_usage_role effectivity_assignment "
        "effectivity_relationship electric_current_measure_with_unit electric_current_unit "
        "envelope envelope_relationship event_occurrence event_occurrence_assignment "
        "event_occurrence_relationship event_occurrence_role expression external_class_library "
        "external_identification_assignment external_source externally_defined_class "
        "externally_defined_general_property externally_defined_item "
        "externally_defined_item_relationship general_property general_property_association "
        "general_property_relationship generic_expression generic_literal group group_assignment "
        "id_attribute identification_assignment identification_role int_literal "
        "integer_representation_item known_source literal_number "
        "luminous_intensity_measure_with_unit luminous_intensity_unit make_from_usage_option "
        "material_designation material_property material_property_representation "
        "measure_representation_item message_contents_assignment message_contents_group "
        "message_relationship name_assignment name_attribute numeric_expression object_role "
        "organization_assignment organization_role organizational_project_assignment "
        "organizational_project_relationship organizational_project_role "
        "person_and_organization_address person_type pre_defined_item product_class "
        "product_concept_feature product_concept_feature_association "
        "product_definition_context_association product_definition_context_role "
        "product_definition_formation_relationship product_identification product_relationship "
        "product_specification product_type qualified_representation_item ratio_measure_with_unit "
        "ratio_unit real_literal real_representation_item relative_event_occurrence "
        "role_association simple_boolean_expression simple_generic_expression "
        "simple_numeric_expression state_observed state_observed_assignment state_observed_role "
        "state_predicted structured_message thermodynamic_temperature_measure_with_unit "
        "thermodynamic_temperature_unit time_interval time_interval_assignment "
        "time_interval_based_effectivity time_interval_relationship time_interval_role "
        "time_interval_with_bounds time_measure_with_unit time_unit type_qualifier "
        "value_representation_item versioned_action_request_relationship volume_unit year_month "
        "absorbed_dose_measure acceleration_measure amount_of_substance_measure "
        "capacitance_measure celsius_temperature_measure conductance_measure "
        "dose_equivalent_measure electric_charge_measure electric_current_measure "
        "electric_potential_measure energy_measure force_measure frequency_measure "
        "illuminance_measure inductance_measure luminous_flux_measure luminous_intensity_measure "
        "magnetic_flux_density_measure magnetic_flux_measure non_negative_length_measure "
        "numeric_measure positive_ratio_measure power_measure pressure_measure "
        "radioactivity_measure ratio_measure resistance_measure thermodynamic_temperature_measure "
        "time_measure velocity_measure",
    .mandatory =
        "action.description action_directive.description action_method.description "
        "alternate_product_relationship.definition approval_relationship.description "
        "assembly_component_usage_substitute.definition dated_effectivity.effectivity_start_date "
        "document.description document_relationship.description "
        "functionally_defined_transformation.description item_defined_transformation.description "
        "organization.description organization_relationship.description "
        "organizational_address.description organizational_project.description "
        "personal_address.description product.description "
        "product_category_relationship.description product_concept.description "
        "product_definition.description product_definition_formation.description "
        "product_definition_relationship.description property_definition.description "
        "representation_relationship.description shape_aspect.description "
        "uncertainty_measure_with_unit.description versioned_action_request.description "
        "versioned_action_request.version",
    .selects =
        "approved_item: certification change change_request configuration_effectivity "
        "configuration_item contract product_definition product_definition_formation "
        "security_classification start_request start_work; "
        "certified_item: supplied_part_relationship; "
        "change_request_item: product_definition_formation; "
        "classified_item: assembly_component_usage product_definition_formation; "
        "configuration_design_item: product_definition_formation; "
        "contracted_item: product_definition_formation; "
        "date_time_item: approval_person_organization certification change change_request "
        "contract product_definition security_classification start_request start_work; "
        "date_time_or_event_occurrence: date_and_time; "
        "person_organization_item: change change_request configuration_item contract product "
        "product_definition product_definition_formation security_classification start_request "
        "start_work; "
        "start_request_item: product_definition_formation; "
        "work_item: product_definition_formation; "};

} // namespace stepmap::protocols
