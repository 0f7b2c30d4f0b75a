// Copying between models, and comparing them.
#include "jobs/shop.hpp"

#include <stepmap/testing.hpp>
#include <stepmap/testing/doctest.hpp>

#include <algorithm>
#include <random>

namespace jobs_test {
namespace {

std::vector<arm::any_ref> all_of(const arm::objects& model) {
    const auto all = model.refs();
    return {all.begin(), all.end()};
}

/// The first part holds three occurrences of each of the others, which all have one name.
struct random_assembly {
    explicit random_assembly(std::mt19937& dice) {
        const auto context = model.add(arm::View_definition_context{"mechanical", "design"});
        std::vector<int> numbers{0, 1, 2, 3, 4, 5, 6, 7};
        std::shuffle(numbers.begin(), numbers.end(), dice);
        views.resize(numbers.size());
        for (const int number : numbers) {
            const auto part =
                model.add(arm::Part{.id = 'P' + std::to_string(number), .name = "part"});
            const auto version = model.add(arm::Part_version{.id = "A", .of_product = part});
            const view made = model.add(
                arm::Part_view_definition{.initial_context = context, .defined_version = version});
            views[static_cast<std::size_t>(number)] = made;
            set_property(model, made, "mass", 1, units::kilogram);
            approve(model, version, {"Works", "Doe"}, std::chrono::year(2026) / 1 / 1);
        }
        for (const int number : numbers)
            for (int times = 0; number != 0 && times < 3; ++times)
                model[add_component(model, views[0], views[static_cast<std::size_t>(number)],
                                    placement::at({1.0 * times, 0, 0}))]
                    .id.reset();
    }

    /// Makes one edit to that part, and gives the entity and attribute of its row.
    std::string edit(std::size_t number, unsigned kind) {
        const view part = views[number];
        const auto version = version_of(model, part);
        const auto usage = arm::lookup(model).users_of<arm::Next_assembly_usage>(part)[1];
        switch (kind % 8) {
        case 0:
            model[model.as<arm::Part>(version.of_product)].name = "new";
            return "changed Part name";
        case 1:
            model[model.as<arm::Part_version>(version)].id = "B";
            return "changed Part_version id";
        case 2:
            move_component(model, usage, placement::at({0, 7, 0}));
            return "changed Next_assembly_usage placement";
        case 3: remove_component(model, usage); return "removed Next_assembly_usage ";
        case 4: add_component(model, views[0], part); return "added Next_assembly_usage ";
        case 5:
            set_property(model, part, "mass", 1, units::pound);
            return "changed Applied_independent_property value";
        case 6:
            set_property(model, part, "finish", "raw");
            return "added Applied_independent_property ";
        default:
            model[assigned_to<arm::Approval>(model, version)[0]].status =
                model.add(arm::Approval_status{"withdrawn"});
            return "changed Approval status";
        }
    }

    plm_model model;
    std::vector<view> views;
};

} // namespace

TEST_CASE("law: the differences are the edits, whatever the keys") {
    for (unsigned seed = 0; seed < 40; ++seed) {
        CAPTURE(seed);
        std::mt19937 dice(seed);
        const random_assembly before(dice);
        random_assembly after(dice);
        CHECK(lines_of(differences(before.model, after.model)) == "");
        std::vector<std::string> made;
        for (std::size_t part = 1; part < after.views.size(); ++part)
            if (dice() % 2 == 0)
                made.push_back(after.edit(part, static_cast<unsigned>(dice())) + " P" +
                               std::to_string(part));
        std::vector<std::string> found;
        for (const difference& row : differences(before.model, after.model))
            found.push_back(to_string(row.change) + ' ' + row.type + ' ' + row.attribute + ' ' +
                            row.object.substr(row.object.find('P'), 2));
        std::ranges::sort(made);
        std::ranges::sort(found);
        CHECK(made == found);
    }
}

TEST_CASE("law: a copy has the same content, and a second one adds nothing that can be reused") {
    for (unsigned seed = 0; seed < 12; ++seed) {
        CAPTURE(seed);
        const plm_model from = testing::generator<plm>(seed).model(12);
        plm_model to;
        to.erase(to.add(arm::Part{})); // So that the keys differ.
        const copies made = copy(from, all_of(from), to);
        CHECK(made.pairs.size() == from.size());
        CHECK(testing::same_content(from, to));
        CHECK(lines_of(differences(from, to)) == "");

        const support::model plain = testing::generator<support::pdm>(seed).model(12);
        support::model twice;
        copy(plain, all_of(plain), twice);
        CHECK(copy(plain, all_of(plain), twice, {.reuse_equal = true}).reused == plain.size());
        CHECK(testing::same_content(plain, twice));
    }
}

TEST_CASE("rows name the part, the attribute and both values") {
    const plm_model before = to_arm<plm>(sample_file("pump.stp"));
    plm_model after = before;
    const auto screw = view_named(after, "S-6");
    after[after.as<arm::Part_version>(version_of(after, screw))].id = "B";
    move_component(after, arm::lookup(after).users_of<arm::Next_assembly_usage>(screw)[0],
                   placement::at({-41, 0, 84}));
    const auto rows = differences(before, after);
    REQUIRE(rows.size() == 2);
    CHECK(to_string(rows[0]) == "changed Part_version S-6 \"Screw\" rev B: id was A, is B");
    CHECK(rows[0].after == version_of(after, screw));
    CHECK(rows[1].old_value + " / " + rows[1].new_value == "at (-40, 0, 84) / at (-41, 0, 84)");
}

TEST_CASE("values that read alike are spelt out, and the schemas may differ") {
    const mim::model file = sample_file("gearbox.stp");
    const support::model before = to_arm<support::pdm>(file);
    plm_model after = to_arm<plm>(file);
    CHECK(lines_of(differences(before, after)) == "");
    after.all<arm::Numerical_item_with_unit>().begin()->value_component.type = "numeric_measure";
    const auto rows = differences(before, after);
    REQUIRE(rows.size() == 1);
    CHECK((has(rows[0].old_value, "mass_measure 0.45") &&
           has(rows[0].new_value, "numeric_measure 0.45")));
}

TEST_CASE("a copy takes what it refers to, and on request its structure and what is assigned") {
    const plm_model from = to_arm<plm>(sample_file("gearbox.stp"));
    const auto shaft = view_named(from, "A-100");
    mim::model file = sample_file("pump.stp");
    const plm_model pump = to_arm<plm>(file);

    plm_model to = pump;
    const copies bare = copy(from, {shaft}, to);
    CHECK(to.size() == pump.size() + 4); // With its context, version and part.
    CHECK(product_of(to, bare[shaft]).id == "A-100");
    CHECK(support::labels(bare.diagnostics) == "left-out");
    CHECK_FALSE(bare[find_part(from, "G-1")]);

    to = pump;
    const copy_options whole{.structure = true, .assignments = true, .reuse_equal = true};
    const copies full = copy(from, {find_part(from, "S-10")}, to, whole);
    CHECK(find_parts(to, "G-1").empty());
    CHECK(lines_of(properties_of(to, full[shaft])) == lines_of(properties_of(from, shaft)));
    CHECK(to.refs<arm::File_location_identification>().size() == 1);
    CHECK(to[assigned_to<arm::Organization_or_person_in_organization_assignment>(
                 to, version_of(to, full[shaft]))[0]]
              .items.size() == 1);
    CHECK(assemblies(to).components(view_named(to, "S-10")).size() ==
          assemblies(from).components(view_named(from, "S-10")).size());
    (void)update(file, to);
    const std::size_t size = to.size();
    copy(from, {find_part(from, "S-10")}, to, whole);
    CHECK(to.size() == size);
}

TEST_CASE("placements come along with the structure, also within one model") {
    plm_model pump = to_arm<plm>(sample_file("pump.stp"));
    const auto root = view_named(pump, "P-1");
    const copies twin = copy(pump, {root}, pump, {.structure = true});
    const assemblies structure(pump);
    REQUIRE(structure.components(twin[root]).size() == 5);
    CHECK(structure.placement_of(structure.components(twin[root])[1].through) ==
          placement::at({0, 0, 80}));
    CHECK(testing::is_valid(pump));
}

TEST_CASE("reuse keeps the target's own values and files, and warns of a conflict") {
    const copy_options whole{.structure = true, .assignments = true, .reuse_equal = true};
    part_in from(ap214);
    plm_model to = from.model;
    set_property(from.model, from.shaft, "finish", "red");
    set_property(to, from.shaft, "finish", "blue");
    attach_document(from.model, from.shaft, {.id = "D1", .file = "d.pdf", .location = "a"});
    attach_document(to, from.shaft, {.id = "D2", .file = "d.pdf", .location = "b"});
    CHECK(support::labels(copy(from.model, {from.shaft}, to, whole).diagnostics) == "left-out");
    CHECK(lines_of(properties_of(to, from.shaft)) == "finish = blue");
    CHECK(to.refs<arm::Digital_file>().size() == 2);
}

TEST_CASE("equal approvals are told apart by their parts, and a value that falls idle is no row") {
    const auto signed_by = [](const char* first, const char* second) {
        plm_model model = to_arm<plm>(sample_file("pump.stp"));
        approve(model, view_named(model, "H-10"), {"Works", first},
                std::chrono::year(2026) / 1 / 1);
        approve(model, view_named(model, "C-20"), {"Works", second},
                std::chrono::year(2026) / 1 / 1);
        return model;
    };
    const plm_model before = signed_by("Doe", "Roe");
    CHECK(differences(before, signed_by("Roe", "Doe")).size() == 2);
    plm_model after = before;
    const auto signers = after.refs<arm::Approving_person_organization>();
    after[signers[1]].person_organization = after[signers[0]].person_organization;
    const auto rows = differences(before, after);
    REQUIRE(rows.size() == 1);
    CHECK(has(rows[0].object, "C-20"));
}

TEST_CASE("a copy that cannot be made leaves its target as it was") {
    plm_model from = to_arm<plm>(sample_file("pump.stp"));
    support::model to;
    const auto screw = view_named(from, "S-6");
    CHECK(refused(to, [&] { copy(from, {screw, {}}, to); }) == "null-reference");
    CHECK(refused(to, [&] { copy(from, {screw, from.refs<arm::Item_shape>()[0]}, to); }) ==
          "not-in-schema");
    from.erase(find_part(from, "S-6"));
    CHECK(refused(to, [&] { copy(from, {screw}, to); }) == "dangling-reference");
}

} // namespace jobs_test
