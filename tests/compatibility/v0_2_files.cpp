// The files, formats, headers and declarations of version 0.2. Do not edit: see README.md.
#include <stepmap/arm/lookup.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/interop/compressed.hpp>
#include <stepmap/interop/hana.hpp>
#include <stepmap/interop/json.hpp>
#include <stepmap/interop/printable.hpp>
#include <stepmap/jobs.hpp>
#include <stepmap/jobs/bill_of_materials.hpp>
#include <stepmap/jobs/bom_options.hpp>
#include <stepmap/jobs/bom_row.hpp>
#include <stepmap/jobs/comparing.hpp>
#include <stepmap/jobs/components.hpp>
#include <stepmap/jobs/copies.hpp>
#include <stepmap/jobs/copy_options.hpp>
#include <stepmap/jobs/copying.hpp>
#include <stepmap/jobs/difference.hpp>
#include <stepmap/jobs/effectivity_filter.hpp>
#include <stepmap/jobs/erasing.hpp>
#include <stepmap/jobs/file_resolver.hpp>
#include <stepmap/jobs/navigation.hpp>
#include <stepmap/jobs/part_facts.hpp>
#include <stepmap/jobs/party.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/jobs/properties.hpp>
#include <stepmap/jobs/property.hpp>
#include <stepmap/jobs/property_value.hpp>
#include <stepmap/jobs/releasing.hpp>
#include <stepmap/jobs/sending.hpp>
#include <stepmap/mapping/host_copies.hpp>
#include <stepmap/modules/activity.hpp>
#include <stepmap/modules/activity_method.hpp>
#include <stepmap/modules/certification.hpp>
#include <stepmap/modules/configuration_effectivity.hpp>
#include <stepmap/modules/configuration_item.hpp>
#include <stepmap/modules/contextual_shape_positioning.hpp>
#include <stepmap/modules/date_time/moment.hpp>
#include <stepmap/modules/document_properties.hpp>
#include <stepmap/modules/document_structure.hpp>
#include <stepmap/modules/effectivity.hpp>
#include <stepmap/modules/effectivity_application.hpp>
#include <stepmap/modules/elemental_geometric_shape.hpp>
#include <stepmap/modules/elemental_geometric_shape/placement.hpp>
#include <stepmap/modules/elemental_geometric_shape/vector3.hpp>
#include <stepmap/modules/event.hpp>
#include <stepmap/modules/event_assignment.hpp>
#include <stepmap/modules/external_model.hpp>
#include <stepmap/modules/generic_material_aspects.hpp>
#include <stepmap/modules/geometric_validation_property_representation.hpp>
#include <stepmap/modules/part_definition_relationship.hpp>
#include <stepmap/modules/process_property_assignment.hpp>
#include <stepmap/modules/product_concept_identification.hpp>
#include <stepmap/modules/product_relationship.hpp>
#include <stepmap/modules/product_replacement.hpp>
#include <stepmap/modules/product_version_relationship.hpp>
#include <stepmap/modules/project.hpp>
#include <stepmap/modules/shape_property_assignment.hpp>
#include <stepmap/modules/time_interval.hpp>
#include <stepmap/modules/time_interval_assignment.hpp>
#include <stepmap/modules/value_with_unit/common_units.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>
#include <stepmap/modules/work_order.hpp>
#include <stepmap/modules/work_request.hpp>
#include <stepmap/p21/bytes.hpp>
#include <stepmap/protocols/model_file_references.hpp>
#include <stepmap/protocols/plm.hpp>
#include <stepmap/resources/action.hpp>
#include <stepmap/resources/certification.hpp>
#include <stepmap/resources/configuration_management.hpp>
#include <stepmap/resources/effectivity.hpp>
#include <stepmap/resources/event.hpp>
#include <stepmap/resources/geometry.hpp>
#include <stepmap/resources/material_property.hpp>
#include <stepmap/resources/product_links.hpp>
#include <stepmap/resources/project.hpp>
#include <stepmap/resources/representation_structure.hpp>
#include <stepmap/resources/shape_definition.hpp>
#include <stepmap/testing.hpp>
#include <stepmap/version.hpp>

#include <boost/hana/at_key.hpp>
#include <boost/hana/contains.hpp>
#include <boost/hana/front.hpp>

#include <filesystem>
#include <iostream>
#include <sstream>

namespace {

using namespace stepmap;
using namespace std::chrono_literals;
using protocols::plm;
using json = nlohmann::ordered_json;

// clang-format off
[[maybe_unused]] constexpr auto new_modules = types<
    modules::activity, modules::activity_method, modules::certification,
    modules::configuration_effectivity, modules::configuration_item,
    modules::contextual_shape_positioning, modules::document_properties,
    modules::document_structure, modules::effectivity, modules::effectivity_application,
    modules::elemental_geometric_shape, modules::event, modules::event_assignment,
    modules::external_model, modules::generic_material_aspects,
    modules::geometric_validation_property_representation, modules::part_definition_relationship,
    modules::process_property_assignment, modules::product_concept_identification,
    modules::product_relationship, modules::product_replacement,
    modules::product_version_relationship, modules::project, modules::shape_property_assignment,
    modules::time_interval, modules::time_interval_assignment, modules::work_order,
    modules::work_request, protocols::model_file_references>;
[[maybe_unused]] constexpr auto new_selects = types<
    arm::document_property_item, arm::material_items, arm::characterized_activities,
    arm::shape_element_property_select, arm::activity_item, arm::certification_item,
    arm::version_or_definition, arm::effectivity_item, arm::geometric_model_item,
    arm::date_or_event, arm::event_item, arm::material_item_select, arm::validation_value,
    arm::characterized_activity_definition, arm::project_item, arm::shapeable_item,
    arm::shape_select, arm::time_interval_item, arm::affected_item_select>;
[[maybe_unused]] constexpr auto new_declarations = types<
    mim::action, mim::action_assignment, mim::action_directive, mim::action_items,
    mim::action_method, mim::action_property, mim::action_property_representation,
    mim::action_relationship, mim::action_request_assignment, mim::action_request_item,
    mim::action_request_solution, mim::action_request_status, mim::action_status,
    mim::activity_id_select, mim::activity_property_select, mim::activity_role_select,
    mim::alternate_product_relationship, mim::applied_action_assignment,
    mim::applied_action_request_assignment, mim::applied_certification_assignment,
    mim::applied_effectivity_assignment, mim::applied_event_occurrence_assignment,
    mim::applied_organizational_project_assignment, mim::applied_time_interval_assignment,
    mim::aspect_id_select, mim::assembly_component_usage_substitute, mim::axis2_placement_3d,
    mim::cartesian_point, mim::cartesian_transformation_operator,
    mim::cartesian_transformation_operator_3d, mim::cc_design_certification, mim::certification,
    mim::certification_assignment, mim::certification_item, mim::certification_role_select,
    mim::certification_type, mim::certified_item, mim::change, mim::change_request,
    mim::change_request_item, mim::characterized_action_definition, mim::characterized_aspect,
    mim::configurable_item, mim::configuration_design, mim::configuration_design_item,
    mim::configuration_effectivity, mim::configuration_item,
    mim::context_dependent_shape_representation, mim::data_environment,
    mim::date_time_or_event_occurrence, mim::dated_effectivity, mim::design_description_select,
    mim::design_make_from_relationship, mim::design_name_select, mim::dimension_count,
    mim::directed_action, mim::direction, mim::document_relationship, mim::effectivity,
    mim::effectivity_assignment, mim::effectivity_description_select, mim::effectivity_item,
    mim::effectivity_name_select, mim::effectivity_relationship, mim::effectivity_role_select,
    mim::event_date_and_time_item, mim::event_date_item, mim::event_occurrence,
    mim::event_occurrence_assignment, mim::event_occurrence_item,
    mim::event_occurrence_relationship, mim::event_occurrence_role, mim::executed_action,
    mim::functionally_defined_transformation, mim::geometric_representation_context,
    mim::geometric_representation_item, mim::item_defined_transformation, mim::lot_effectivity,
    mim::mapped_item, mim::material_designation, mim::material_property,
    mim::material_property_representation, mim::model_identification_item,
    mim::organizational_project, mim::organizational_project_assignment,
    mim::organizational_project_relationship, mim::organizational_project_role, mim::placement,
    mim::point, mim::product_class, mim::product_concept, mim::product_concept_context,
    mim::product_concept_feature, mim::product_concept_feature_association,
    mim::product_definition_effectivity, mim::product_definition_formation_relationship,
    mim::product_identification, mim::product_specification, mim::project_date_and_time_item,
    mim::project_date_item, mim::project_event_item, mim::project_id_select, mim::project_item,
    mim::relative_event_occurrence, mim::representation_map, mim::representation_relationship,
    mim::representation_relationship_with_transformation, mim::represented_aspect,
    mim::request_description_select, mim::request_name_select, mim::request_role_select,
    mim::serial_numbered_effectivity, mim::shape_aspect, mim::shape_definition_representation,
    mim::shape_representation, mim::shape_representation_relationship, mim::start_request,
    mim::start_request_item, mim::start_work, mim::supplied_part_relationship, mim::time_interval,
    mim::time_interval_assignment, mim::time_interval_based_effectivity, mim::time_interval_item,
    mim::time_interval_relationship, mim::time_interval_role, mim::time_interval_with_bounds,
    mim::transformation, mim::versioned_action_request, mim::versioned_action_request_relationship,
    mim::work_item>;
// clang-format on

int failures = 0;

#define EXPECT(...)                                                                                \
    ((__VA_ARGS__) ? void() : void(std::cerr << ++failures << ": " #__VA_ARGS__ "\n"))

template <class Action>
std::string refusal_of(const Action& action) {
    try {
        (void)action();
    } catch (const error& refusal) {
        return refusal.diagnostics().at(0).code;
    }
    return "";
}

json json_at(const std::filesystem::path& name) {
    return interop::parse_json(p21::bytes::of_file(name).view());
}

void opens_whole(const std::filesystem::path& folder, const std::string& name) {
    mim::model file = p21::read_file(folder / (name + ".stp"), {.strict = true});
    const json document = json_at(folder / (name + ".json"));
    auto model = to_arm<plm>(file);
    EXPECT(testing::same_content(interop::from_json<plm>(document), model));
    EXPECT(!has_errors(validate<plm>(file)) && !has_errors(validate(model)));
    EXPECT(testing::survives_reading<plm>(file) && interop::reading_of(document).modules == "plm");
    interop::check_source(document, file, model, {.modules = "plm"});
    interop::apply_json(model, document);
    EXPECT(update(file, model).empty());
}

void change_opens(const std::filesystem::path& folder, const std::string& protocol) {
    opens_whole(folder, "v0.2-" + protocol);
    const auto model = to_arm<plm>(p21::read_file(folder / ("v0.2-" + protocol + ".stp")));
    const auto change = model.read(model.refs<arm::Applied_activity_assignment>()[0]);
    const auto order =
        model.read(model[model.as<arm::Directed_activity>(change.assigned_activity)].directive);
    EXPECT(model.protocol() == protocol && change.role == "change" && order.name == "CO-12");
    EXPECT(model[order.in_response_to.at(0)].request_id == "CR-7");
    EXPECT(assigned_to<arm::Approval>(model, change.items.at(0)).size() == 1);

    // The housing is of version A until February 2027 and up to number 9, and then of B.
    const auto housings = [&](std::optional<moment> day, const char* serial, const char* lot) {
        const effectivity_filter filter{.configuration = find_configuration(model, "G/G-STD"),
                                        .date = day,
                                        .serial = serial,
                                        .lot = lot};
        EXPECT(filter.asks_anything());
        std::string versions;
        for (const bom_row& row : bill_of_materials(model, {.filter = filter}).totals())
            versions += row.version + (row.is_undecided ? "?" : "");
        return versions;
    };
    EXPECT(housings(2027y / 2 / 28, "", "") == "A" && housings(2027y / 3 / 1, "", "") == "B");
    EXPECT(housings({}, "9", "") == "A" && housings({}, "10", "") == "B");
    EXPECT(housings({}, "", "L-1") == "A?B?" && !effectivity_filter().asks_anything());
}

void stored_json_edits(const std::filesystem::path& folder) {
    mim::model file = p21::read_file(folder / "v0.2-pump.stp");
    auto model = to_arm<plm>(file);
    json document = json_at(folder / "v0.2-pump.json");
    const interop::json_reading how{.modules = "plm", .strict = false, .encoding = ""};
    EXPECT(interop::reading_of(document) == how && interop::reading_of(json::object(), how) == how);
    json head = json::object();
    interop::add_source(head, file, model, how);
    EXPECT(head.at("modules") == "plm" &&
           head.at("source").at("digest") == document.at("source").at("digest"));
    const json fresh = interop::parse_json(interop::to_json_text(model, {}, head));
    EXPECT(fresh.at("source").at("size") == std::filesystem::file_size(folder / "v0.2-pump.stp"));
    EXPECT(interop::parse_json(interop::to_json_text(model, {})).at("objects") ==
           interop::to_json(model).at("objects"));
    EXPECT(refusal_of([&] { interop::check_source(document, file, model, {.modules = "pdm"}); }) ==
           "wrong-source");

    for (json& object : document.at("objects"))
        if (object.at("type") == "Part" && object.at("attributes").at("id") == "C-20")
            object["attributes"]["name"] = "Lid";
    const auto extra = model.add(arm::Organization{.name = "Gears"});
    EXPECT(interop::merge_json(model, document, limits{}) == std::vector<arm::any_ref>{extra});
    model.erase(extra);
    const changes made = update(file, model);
    EXPECT(made.changed.size() == 1 &&
           file.text(made.changed.at(0)).starts_with("PRODUCT('C-20','Lid',"));
    EXPECT(refusal_of([&] { interop::check_source(document, file, model, how, limits{}); }) ==
           "wrong-source");
}

void containers(const std::filesystem::path& folder) {
    const limits bounds{.expansion = 50, .unpack_ratio = 50};
    const auto plain = p21::bytes::of_file(folder / "v0.2-ap214.stp", bounds);
    for (const char* name : {"v0.2-ap214.stpZ", "v0.2-ap214.stp.gz"}) {
        const auto stored = p21::bytes::of_file(folder / name);
        EXPECT(interop::is_packed_name(name) &&
               interop::unpack(stored, bounds).view() == plain.view());
        EXPECT(interop::pack(plain.view(), name, stored) == stored.view());
    }
    p21::write_bytes(interop::pack(plain.view(), "a.zip"), "a.zip");
    const auto zipped = p21::bytes::of_file("a.zip");
    EXPECT(zipped.view().starts_with("PK") && !interop::is_packed_name("a.stp"));
    EXPECT(p21::write_string(p21::read_bytes(interop::unpack(zipped), {.strict = true})) ==
           plain.view());
    std::istringstream stream("abc");
    EXPECT(p21::bytes::of_stream(stream).view() == p21::bytes("abc", nullptr).view());
    EXPECT(interop::printable("a\x1b\xff") == R"(a\u001b\xff)");
}

void reflection() {
    namespace hana = boost::hana;
    using kind = interop::clause_facts::kind;
    const arm::Work_order order{.name = "CO-12"};
    EXPECT(hana::at_key(order, hana::string_c<'n', 'a', 'm', 'e'>) == "CO-12");
    static_assert(hana::contains(interop::schema_entities<schema<modules::activity_method>>,
                                 hana::type_c<arm::Activity_method>));
    const interop::clause_facts first = hana::front(interop::mapping_clauses<arm::Activity_method>);
    EXPECT(first.is == kind::element && first.attribute.empty());
    EXPECT(to_string(first.path).starts_with("action_method"));
    for (const kind other :
         {kind::attribute, kind::fill, kind::precedes, kind::unshared, kind::other})
        EXPECT(first.is != other);
}

} // namespace

int main(int count, char** arguments) {
    static_assert(STEPMAP_VERSION_MAJOR > 0 || STEPMAP_VERSION_MINOR >= 2);
    if (count != 2)
        return 2;
    for (const char* name : {"v0.2-every-entity", "v0.2-pump", "v0.2-motor"})
        opens_whole(arguments[1], name);
    for (const char* name : {"ap203", "ap214", "ap239", "ap242"})
        change_opens(arguments[1], name);
    stored_json_edits(arguments[1]);
    containers(arguments[1]);
    reflection();
    return failures;
}
