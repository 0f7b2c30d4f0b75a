// Every ARM entity of version 0.2, with its members in their order. Do not edit: see README.md.
#include <stepmap/protocols/plm.hpp>

#include <filesystem>
#include <iostream>

namespace {

using namespace stepmap::arm;

int count_missing(const objects& stored) {
    int missing = 0;
    const auto has = [&]<class Entity>(const Entity& /*example*/) {
        if (stored.refs<Entity>().empty())
            std::cerr << ++missing << ": " << Entity::entity_name << '\n';
    };
    // clang-format off
    has(Activity{.id = "", .name = "", .description = "", .chosen_method = {}});
    has(Activity_method{.name = "", .description = "", .consequence = "", .purpose = ""});
    has(Activity_method_assignment{.relation_type = "", .assigned_method = {},
        .associated_request = {}});
    has(Activity_property{.name = "", .description = "", .described_element = {}});
    has(Activity_property_representation{.description = "", .property = {}, .rep = {}, .role = ""});
    has(Activity_relationship{.name = "", .description = "", .relating_activity = {},
        .related_activity = {}});
    has(Activity_status{.assigned_activity = {}, .status = ""});
    has(Address{.name = "", .street_number = "", .street = "", .postal_box = "", .town = "",
        .region = "", .postal_code = "", .country = "", .internal_location = "",
        .facsimile_number = "", .telephone_number = "", .electronic_mail_address = "",
        .telex_number = "", .url = ""});
    has(Address_assignment{.address_type = "", .assigned_address = {},
        .located_person_organizations = {}});
    has(Affected_items_assignment{.assigned_work_request = {}, .items = {}});
    has(Alternate_product_relationship{.name = "", .description = "", .alternate_product = {},
        .base_product = {}, .criteria = ""});
    has(Applied_activity_assignment{.assigned_activity = {}, .items = {}, .role = ""});
    has(Applied_independent_activity_property{.description = "", .described_element = {},
        .base_element_property = {}});
    has(Applied_independent_property{.id = "", .description = "", .described_element = {},
        .base_independent_property = {}});
    has(Applied_state_assignment{.described_state = {}, .assigned_to = {}, .role = {}});
    has(Approval{.status = {}, .purpose = "", .planned_date = {}, .actual_date = {}});
    has(Approval_assignment{.assigned_approval = {}, .items = {}, .role = ""});
    has(Approval_relationship{.relation_type = "", .description = "", .relating_approval = {},
        .related_approval = {}});
    has(Approval_status{.status_name = ""});
    has(Approving_person_organization{.person_organization = {}, .approval_date = {},
        .authorized_approval = {}, .role = ""});
    has(Assembly_component_relationship{.id = "", .relation_type = "", .description = "",
        .relating_view = {}, .related_view = {}, .quantity = {}, .location_indicator = ""});
    has(Assembly_relationship_substitution{.name = "", .description = "", .base_relationship = {},
        .substitute_relationship = {}});
    has(Assigned_document_property{.id = "", .name = "", .description = "",
        .described_element = {}});
    has(Assigned_property{.id = "", .name = "", .description = "", .described_element = {}});
    has(Axis_placement{.name = "", .location = {}});
    has(Axis_placement_3d{.name = "", .location = {}, .axis = {}, .ref_direction = {}});
    has(Axis_placement_mapping{.source = {}, .target = {}});
    has(Boolean_representation_item{.name = "", .boolean_value = true});
    has(Calendar_date{.year_component = 1, .month_component = 1, .day_component = 1});
    has(Cartesian_point{.name = "", .coordinates = {}});
    has(Cartesian_transformation_3d{.name = "", .axis1 = {}, .axis2 = {}, .axis3 = {},
        .translation = {}, .scale = 0.5});
    has(Certification{.name = "", .description = "", .kind = ""});
    has(Certification_assignment{.assigned_certification = {}, .items = {}, .role = ""});
    has(Class{.id = "", .name = "", .description = ""});
    has(Class_by_extension{.id = "", .name = "", .description = ""});
    has(Class_by_intension{.id = "", .name = "", .description = ""});
    has(Class_of_person{.id = "", .name = "", .description = ""});
    has(Classification_assignment{.assigned_class = {}, .items = {}, .role = ""});
    has(Component_upper_level_identification{.id = "", .relation_type = "", .description = "",
        .relating_view = {}, .related_view = {}, .quantity = {}, .location_indicator = "",
        .upper_assembly_relationship = {}, .sub_assembly_relationship = {}});
    has(Content_item{.item_identifier = "", .item_type = "", .access_comment = ""});
    has(Context_dependent_unit{.name = "", .si_unit = true, .prefix = {}, .kind = {}});
    has(Contextual_item_shape{.id = "", .description = "", .described_element = {}});
    has(Contextual_shape_representation{.contextual_shape = {}, .representing_relationship = {}});
    has(Contract{.id = "", .purpose = "", .kind = ""});
    has(Contract_assignment{.assigned_contract = {}, .items = {}});
    has(Contract_relationship{.relating_contract = {}, .related_contract = {}});
    has(Conversion_based_unit{.name = "", .si_unit = true, .prefix = {}, .kind = {},
        .conversion_factor = {}});
    has(Date_or_date_time_assignment{.assigned_date = {}, .role = "", .items = {}});
    has(Date_time{.date_component = {}, .time_component = {}});
    has(Dated_effectivity{.id = "", .name = "", .description = "", .start_bound = {},
        .end_bound = {}});
    has(Derived_unit{.name = "", .si_unit = true, .prefix = {}, .kind = {}, .elements = {}});
    has(Derived_unit_element{.base_unit = {}, .exponent = 0.5});
    has(Descriptive_document_property{.name = "", .string_value = ""});
    has(Detailed_geometric_model_element{.name = ""});
    has(Digital_document_definition{.id = "", .description = "", .additional_characterization = "",
        .initial_context = {}, .additional_contexts = {}, .associated_document_version = {},
        .files = {}});
    has(Digital_file{.id = "", .version = "", .contained_data_type = ""});
    has(Directed_activity{.id = "", .name = "", .description = "", .chosen_method = {},
        .directive = {}});
    has(Direction{.name = "", .direction_ratios = {}});
    has(Document{.id = "", .name = "", .description = ""});
    has(Document_assignment{.assigned_document = {}, .is_assigned_to = {}, .role = ""});
    has(Document_definition{.id = "", .description = "", .additional_characterization = "",
        .initial_context = {}, .additional_contexts = {}, .associated_document_version = {}});
    has(Document_definition_relationship{.relation_type = "", .description = "",
        .relating_document_definition = {}, .related_document_definition = {}});
    has(Document_location_identification{.source_id = "", .source_type = "", .item = {},
        .description = ""});
    has(Document_property_representation{.id = "", .name = "", .description = "",
        .context_of_items = {}, .items = {}});
    has(Document_version{.id = "", .description = "", .of_product = {}});
    has(Duration{.unit = {}, .value_component = {}});
    has(Effectivity{.id = "", .name = "", .description = ""});
    has(Effectivity_assignment{.assigned_effectivity = {}, .role = "", .items = {}});
    has(Effectivity_relationship{.relation_type = "", .description = "", .relating_effectivity = {},
        .related_effectivity = {}});
    has(Envelope{.id = "", .acknowledge = "", .wrapping = {}});
    has(Envelope_relationship{.relating = {}, .related = {}, .relation_type = ""});
    has(Event{.id = "", .name = "", .description = "", .actual_start_date = {},
        .planned_start_date = {}});
    has(Event_assignment{.assigned_event = {}, .items = {}, .role = ""});
    has(Event_relationship{.relation_type = "", .description = "", .relating_event = {},
        .related_event = {}});
    has(External_class{.id = "", .name = "", .description = "", .external_source = {}});
    has(External_class_library{.id = "", .description = ""});
    has(External_geometric_model{.id = "", .name = "", .description = "", .context_of_items = {},
        .items = {}, .version_id = "", .external_file = {}});
    has(External_item_identification{.source_id = "", .source_type = "", .item = {},
        .description = "", .external_id = ""});
    has(External_library_property{.id = "", .property_type = "", .description = "",
        .external_id = "", .source = {}});
    has(External_source{.id = "", .description = ""});
    has(External_source_identification{.source_id = "", .source_type = "", .item = {},
        .description = ""});
    has(File{.id = "", .version = "", .contained_data_type = ""});
    has(File_location_identification{.source_id = "", .source_type = "", .item = {},
        .description = "", .external_id = ""});
    has(File_relationship{.relation_type = "", .description = "", .relating_document_file = {},
        .related_document_file = {}});
    has(Geometric_coordinate_space{.id = "", .kind = "", .units = {}, .accuracies = {},
        .dimension_count = 1});
    has(Geometric_model{.id = "", .name = "", .description = "", .context_of_items = {},
        .items = {}, .version_id = ""});
    has(Geometric_model_relationship{.relation_type = "", .description = "", .rep_1 = {},
        .rep_2 = {}});
    has(Geometric_model_relationship_with_transformation{.relation_type = "", .description = "",
        .rep_1 = {}, .rep_2 = {}});
    has(Geometric_operator_transformation{.name = "", .source = {}, .template_definition = {},
        .target = {}});
    has(Geometric_placement{.name = "", .source = {}, .template_definition = {}, .target = {}});
    has(Geometric_placement_model{.id = "", .name = "", .description = "", .context_of_items = {},
        .items = {}, .version_id = ""});
    has(Geometric_placement_operation{.name = "", .source = {}, .template_definition = {}});
    has(Geometric_relationship_with_operator_transformation{.relation_type = "", .description = "",
        .rep_1 = {}, .rep_2 = {}, .transformation = {}});
    has(Geometric_relationship_with_placement_transformation{.relation_type = "", .description = "",
        .rep_1 = {}, .rep_2 = {}, .transformation = {}});
    has(Geometric_validation_property{.name = "", .context_of_items = {}, .property_value = {},
        .described_element = {}});
    has(Hardcopy{.id = "", .version = "", .contained_data_type = ""});
    has(Identification_assignment{.identifier = "", .role = "", .description = "", .items = {}});
    has(Independent_property{.id = "", .property_type = "", .description = ""});
    has(Independent_property_relationship{.relation_type = "", .description = "", .relating = {},
        .related = {}});
    has(Integer_representation_item{.name = "", .integer_value = {}});
    has(Iso15926_4_rdl{.id = "", .description = ""});
    has(Item_design_association{.configuration = {}, .design = {}});
    has(Item_shape{.id = "", .description = "", .described_element = {}});
    has(Item_usage_effectivity{.effectivity_domain = {}, .item_usage_relationship = {},
        .resolved_configuration = {}});
    has(Known_source{.id = "", .description = ""});
    has(Local_time{.hour_component = 1, .minute_component = 1, .second_component = 0.5,
        .zone = {}});
    has(Lot_effectivity{.id = "", .name = "", .description = "", .lot_id = "", .lot_size = {}});
    has(Make_from_relationship{.id = "", .relation_type = "", .description = "",
        .relating_view = {}, .related_view = {}, .quantity = {}, .priority = 1});
    has(Market{.name = "", .market_segment_type = ""});
    has(Material_identification{.material_name = "", .items = {}});
    has(Measure_item{.name = ""});
    has(Message{.id = "", .message_type = "", .contains = {}, .defined_by = {}, .purpose = ""});
    has(Message_relationship{.relating = {}, .related = {}, .relation_type = ""});
    has(Model_file_reference{.view = {}, .file_names = {}});
    has(Name_assignment{.name = "", .role = "", .items = {}});
    has(Next_assembly_usage{.id = "", .relation_type = "", .description = "", .relating_view = {},
        .related_view = {}, .quantity = {}, .location_indicator = ""});
    has(Numerical_document_property{.name = "", .unit = {}, .value_component = {}});
    has(Numerical_item_with_global_unit{.name = "", .value_component = {}});
    has(Numerical_item_with_unit{.name = "", .unit = {}, .value_component = {}});
    has(Numerical_representation_context{.id = "", .kind = "", .units = {}, .accuracies = {}});
    has(Organization{.id = "", .name = ""});
    has(Organization_or_person_in_organization_assignment{.assigned_entity = {}, .role = "",
        .items = {}});
    has(Organization_relationship{.relation_type = "", .description = "",
        .relating_organization = {}, .related_organization = {}});
    has(Otd_catalogue{.id = "", .description = ""});
    has(Otd_dictionary{.id = "", .description = ""});
    has(Part{.id = "", .name = "", .description = ""});
    has(Part_version{.id = "", .description = "", .of_product = {}});
    has(Part_view_definition{.id = "", .name = "", .additional_characterization = "",
        .initial_context = {}, .additional_contexts = {}, .defined_version = {}});
    has(Partial_document_assignment{.assigned_document = {}, .is_assigned_to = {}, .role = "",
        .document_portion = ""});
    has(Person{.last_name = "", .first_name = "", .middle_names = {}, .prefix_titles = {},
        .suffix_titles = {}});
    has(Person_in_organization{.concerned_person = {}, .containing_organization = {}, .role = ""});
    has(Physical_document_definition{.id = "", .description = "", .additional_characterization = "",
        .initial_context = {}, .additional_contexts = {}, .associated_document_version = {},
        .components = {}});
    has(Plib_class_reference{.code = "", .supplier_bsu = "", .version = ""});
    has(Plib_dictionary{.id = "", .description = ""});
    has(Plib_library{.id = "", .description = ""});
    has(Plib_property_reference{.id = "", .property_type = "", .description = "", .code = "",
        .version = "", .name_scope = {}});
    has(Pre_defined_type_qualifier{.name = ""});
    has(Product{.id = "", .name = "", .description = ""});
    has(Product_category{.id = "", .name = "", .description = ""});
    has(Product_category_assignment{.category = {}, .products = {}});
    has(Product_category_hierarchy{.super_category = {}, .sub_category = {}});
    has(Product_concept{.id = "", .name = "", .description = "", .target_market = {}});
    has(Product_configuration{.id = "", .name = "", .description = "", .item_context = {}});
    has(Product_relationship{.relation_type = "", .description = "", .relating_product = {},
        .related_product = {}});
    has(Product_version{.id = "", .description = "", .of_product = {}});
    has(Product_version_relationship{.relation_type = "", .description = "", .relating_version = {},
        .related_version = {}});
    has(Product_view_definition{.id = "", .name = "", .additional_characterization = "",
        .initial_context = {}, .additional_contexts = {}, .defined_version = {}});
    has(Project{.id = "", .name = "", .description = "", .responsible_organizations = {},
        .planned_start_date = {}, .planned_end_date = {}, .actual_start_date = {},
        .actual_end_date = {}});
    has(Project_assignment{.assigned_project = {}, .role = "", .items = {}});
    has(Project_relationship{.relation_type = "", .description = "", .relating_project = {},
        .related_project = {}});
    has(Promissory_usage{.id = "", .relation_type = "", .description = "", .relating_view = {},
        .related_view = {}, .quantity = {}, .location_indicator = ""});
    has(Property_definition_representation{.description = "", .definition = {}, .rep = {},
        .role = ""});
    has(Property_representation{.description = "", .property = {}, .rep = {}, .role = ""});
    has(Property_value_representation{.id = "", .name = "", .description = "",
        .context_of_items = {}, .items = {}});
    has(Qualified_numerical_item_with_unit{.name = "", .unit = {}, .value_component = {},
        .qualifiers = {}});
    has(Real_representation_item{.name = "", .real_value = 0.5});
    has(Relative_event{.id = "", .name = "", .description = "", .actual_start_date = {},
        .planned_start_date = {}, .base_event = {}, .offset = {}});
    has(Representation{.id = "", .name = "", .description = "", .context_of_items = {},
        .items = {}});
    has(Representation_context{.id = "", .kind = ""});
    has(Representation_item{.name = ""});
    has(Security_classification{.classification_level = "", .description = ""});
    has(Security_classification_assignment{.classification = {}, .items = {}});
    has(Serial_effectivity{.id = "", .name = "", .description = "", .start_id = "", .end_id = ""});
    has(Shape_description_association{.represented_characteristic = {}, .representation = {},
        .role = "", .description = ""});
    has(Shape_element{.id = "", .element_name = "", .description = "", .containing_shape = {}});
    has(Shape_placement_association{.represented_characteristic = {}, .representation = {},
        .role = "", .description = ""});
    has(State{.name = "", .description = ""});
    has(State_observed{.name = "", .description = ""});
    has(State_predicted{.name = "", .description = ""});
    has(State_role{.name = "", .description = ""});
    has(String_representation_item{.name = "", .string_value = ""});
    has(Supplied_part_relationship{.relation_type = "", .description = "", .relating_version = {},
        .related_version = {}});
    has(Time_interval{.id = "", .name = "", .description = ""});
    has(Time_interval_assignment{.assigned_time_interval = {}, .role = {}, .items = {}});
    has(Time_interval_effectivity{.id = "", .name = "", .description = "",
        .effectivity_period = {}});
    has(Time_interval_relationship{.relation_type = "", .description = "",
        .relating_time_interval = {}, .related_time_interval = {}});
    has(Time_interval_role{.name = "", .description = ""});
    has(Time_interval_with_bounds{.id = "", .name = "", .description = "", .primary_bound = {},
        .secondary_bound = {}, .duration_from_primary_bound = {}});
    has(Time_offset{.hour_offset = 1, .minute_offset = 1, .sense = {}});
    has(Uncertainty_with_unit{.unit = {}, .value_component = {}, .name = "", .description = ""});
    has(Unit{.name = "", .si_unit = true, .prefix = {}, .kind = {}});
    has(User_defined_library_or_dictionary{.id = "", .description = ""});
    has(Value_with_unit{.unit = {}, .value_component = {}});
    has(View_definition_context{.application_domain = "", .life_cycle_stage = "",
        .description = ""});
    has(View_definition_relationship{.id = "", .relation_type = "", .description = "",
        .relating_view = {}, .related_view = {}});
    has(View_definition_usage{.id = "", .relation_type = "", .description = "", .relating_view = {},
        .related_view = {}});
    has(Work_order{.name = "", .description = "", .in_response_to = {}});
    has(Work_request{.request_id = "", .version_id = "", .description = "", .purpose = ""});
    has(Work_request_relationship{.relation_type = "", .description = "", .relating = {},
        .related = {}});
    has(Work_request_status{.status = "", .work_request = {}});
    // clang-format on
    return missing;
}

} // namespace

int main(int count, char** arguments) {
    if (count != 2)
        return 2;
    const std::filesystem::path folder = arguments[1];
    return count_missing(stepmap::to_arm<stepmap::protocols::plm>(
        stepmap::p21::read_file(folder / "v0.2-every-entity.stp")));
}
