// The everyday jobs of version 0.2. Do not edit: see README.md.
#include <stepmap/protocols/plm.hpp>

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <iostream>
#include <sstream>
#include <unordered_set>

namespace {

using namespace stepmap;
using namespace std::chrono_literals;
using protocols::plm;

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

bool reports(const std::vector<diagnostic>& findings, std::string_view code) {
    return std::ranges::count(findings, code, &diagnostic::code) != 0;
}

bool is_about(std::optional<double> found, double wanted) {
    return found && std::abs(*found - wanted) <= 1e-9 * std::abs(wanted);
}

template <class Range>
std::vector<bom_row> listed(const Range& rows) {
    std::vector<bom_row> all;
    for (const bom_row& row : rows)
        all.push_back(row);
    return all;
}

struct vault : file_resolver {
    std::filesystem::path folder;
    [[nodiscard]] std::string start() const override { return "pump"; }
    [[nodiscard]] std::string locate(const std::string& name,
                                     const std::string& from) const override {
        return from + ':' + name;
    }
    [[nodiscard]] arm::objects open(const std::string& location) const override {
        return to_arm<plm>(p21::read_file(folder / location.substr(5)));
    }
};

void placements(const arm::objects& pump) {
    const placement turned = placement::at({1, 2, 3}, {0, 0, 2}, {0, 5, 0});
    const placement::matrix_type rows{0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3};
    EXPECT(turned.matrix() == rows && turned == placement(rows) && turned.is_rigid());
    EXPECT(turned * vector3{.x = 1, .y = 0, .z = 0} == vector3{1, 3, 3});
    EXPECT((turned * turned.inverse()).is_near(placement()) &&
           placement::at({0, 0, 1}).is_near({}, 2));
    std::ostringstream text;
    text << placement::at({10, 0, 4}) << turned.origin();
    EXPECT(text.str() == to_string(placement::at({10, 0, 4})) + to_string(vector3{1, 2, 3}));

    const assemblies structure(pump);
    const auto root = structure.roots().at(0);
    std::vector<assemblies::occurrence> all;
    for (const auto& line : structure.occurrences(root))
        all.push_back(line);
    EXPECT(all.size() == 6 && all.at(0).view == root && all.at(2).depth == 1);
    EXPECT(all.at(2).placement == placement::at({0, 0, 80}) && structure.diagnostics().empty());
    EXPECT(structure.placement_of(all.at(3).through) == placement::at({-40, 0, 84}));
}

void parts_lists(const arm::objects& pump, const std::filesystem::path& folder) {
    const bill_of_materials alone(pump);
    const std::vector<bom_row> rows = listed(alone.rows());
    const bom_row& screw = rows.at(3);
    EXPECT(rows.size() == 5 && screw.id == "S-6" && screw.name == "Screw" && screw.version == "A");
    EXPECT(screw.level == 1 && screw.quantity == 2 && screw.unit.empty() && !screw.is_undecided);
    EXPECT(rows.at(4).defined_in == "v0.2-motor.stp" &&
           reports(alone.diagnostics(), "not-followed"));
    const part_facts facts = alone.facts_of(screw.view);
    EXPECT(facts.is_leaf && facts.material == "Steel" && facts.material_description.empty());
    EXPECT(is_about(facts.length_unit_mm, 1) && is_about(facts.volume_mm3, 1000) &&
           !facts.area_mm2);
    EXPECT(is_about(facts.density_kg_m3, 7850) && is_about(facts.mass_kg, 7850 * 1000e-9));
    EXPECT(facts.mass_is_derived && !facts.centroid_mm && !rows.at(0).mass_kg);
    const bom_row cover = listed(alone.occurrences()).at(2);
    EXPECT(cover.usage_name == "cover" && cover.designator.empty() &&
           cover.usage_instance == pump.origin(cover.usage)->instance);

    const folder_resolver<plm> beside(folder / "v0.2-pump.stp",
                                      folder_options{.allow_outside = false, .reading = {}});
    const bill_of_materials whole(
        pump, bom_options{
                  .root = rows.at(0).view, .follow = &beside, .most_file_depth = 1, .filter = {}});
    EXPECT(is_about(whole.facts_of(rows.at(0).view).mass_kg, 3.6 + 0.4 + 2 * 0.00785 + 2.5 + 1.2));
    EXPECT(whole.totals().size() == 6);
    EXPECT(refusal_of([&] { return beside.locate("../README.md", beside.start()); }) ==
           "refused-file");
    vault own;
    own.folder = folder;
    const bom_row rotor = listed(bill_of_materials(pump, {.follow = &own}).occurrences()).back();
    EXPECT(rotor.location == "pump:v0.2-motor.stp" && rotor.level == 2);
    EXPECT(rotor.placement.value().origin() == vector3{60 + 15, 0, 40});
}

void navigation(const arm::objects& pump) {
    const arm::ref<arm::Part> part = find_part(pump, "H-10");
    const snapshot<arm::Product_version> version = version_of(pump, part);
    const auto view = part_view_of(pump, version);
    EXPECT(version.id == "B" && product_of(pump, view).name == "Housing");
    EXPECT(find_parts(pump, "H-10") == std::vector{part} && find_parts(pump, "X").empty());
    EXPECT(refusal_of([&] { return find_part(pump, "X"); }) == "not-found");
    EXPECT(arm::try_read<arm::Product>(pump, part)->id == "H-10" &&
           !arm::try_read<arm::Product>(pump, view));

    const arm::usage_index index(pump);
    for (const arm::lookup& asked : {arm::lookup(pump), arm::lookup(index)}) {
        EXPECT(&asked.model() == &index.model() && version_of(asked, part).id == "B");
        EXPECT(asked.users_of<arm::Product_version>(part, "of_product").size() == 1);
        EXPECT(asked.users_of("Product_version", part).at(0).key() == version.key());
        EXPECT(asked.assigned_to(view).size() == index.assigned_to(view).size());
    }
    EXPECT(std::unordered_set{part, part}.size() == 1 &&
           std::unordered_set<arm::any_ref>{part, view}.size() == 2);
    EXPECT((arm::any_ref(part) < arm::any_ref(view)) == (part.key() < view.key()));

    labels plain(pump);
    EXPECT(plain.brief(part) == plain.full(part) && plain.mention(part) == to_string(pump, part));
    EXPECT(labels(pump, labels::style::numbers_only).full(version) == "H-10 rev B");
    EXPECT(labels(pump, labels::style::told_apart).full(part) ==
           labels(pump, labels::style::plain).full(part));
    EXPECT(to_string(arm::typed_value{"mass_measure", 2.5}) == "2.5" && pump.protocol() == "ap214");
    EXPECT(to_string(explanation{.verdict = "because"}).find("because") != std::string::npos);
}

void amounts(const arm::objects& pump) {
    using namespace units;
    const auto holds = [](common large, double count, common little) {
        return is_about(quantity{.value = 1, .unit = large}.in(little), count);
    };
    EXPECT(holds(millimetre, 1e3, micrometre) && holds(kilometre, 1e3, metre) &&
           holds(foot, 12, inch));
    EXPECT(holds(inch, 2.54, centimetre) && holds(square_inch, 25.4 * 25.4, square_millimetre));
    EXPECT(holds(square_metre, 1e4, square_centimetre) && holds(cubic_metre, 1e3, litre));
    EXPECT(holds(cubic_inch, 16387.064, cubic_millimetre) && holds(litre, 1e3, cubic_centimetre));
    EXPECT(holds(tonne, 1e3, kilogram) && holds(pound, 16, ounce) && holds(pound, 453.59237, gram));
    EXPECT(holds(gram_per_cubic_centimetre, 1e3, kilogram_per_cubic_metre));
    EXPECT(holds(pound_per_cubic_inch, 453.59237 / 16.387064, gram_per_cubic_centimetre));
    EXPECT(holds(units::day, 24, hour) && holds(minute, 60, second) &&
           holds(radian, 45 / std::atan(1), degree));
    EXPECT(holds(degree_celsius, 274.15, kelvin) && holds(kilonewton, 1e3, newton));
    EXPECT(holds(megapascal, 10, bar) && holds(bar, 1e5, pascal_) && holds(kilowatt, 1e3, watt));
    EXPECT(holds(joule, 1, newton_metre) && !unit(volt).converts_to(ampere) &&
           !unit(ohm).converts_to(hertz));
    EXPECT(unit() == unit(piece) && named("kg") == named("kilogram") &&
           named("g/cm3") == unit(gram_per_cubic_centimetre));
    EXPECT(to_string(unit(millimetre)) == "millimetre" &&
           to_string(quantity{2.5, kilogram}) == "2.5 kilogram");
    EXPECT(refusal_of([] { return quantity{1, gram}.in(metre); }) == "wrong-unit");
    int covers = 0;
    for (const auto value : pump.refs<arm::Value_with_unit>())
        if (quantity_of(pump, value) == quantity{0.4, kilogram})
            covers += unit_of(pump, pump.read(value).unit) == unit(kilogram) ? 1 : 0;
    EXPECT(covers == 1);
}

void properties_and_release(mim::model file) {
    auto model = to_arm<plm>(file);
    const auto cover = part_view_of(model, find_part(model, "C-20"));
    const arm::ref<arm::Assigned_property> finish = set_property(model, cover, "finish", "ground");
    set_property(model, cover, "length", 6, units::inch);
    set_property(model, cover, "holes", 2);
    set_property(model, cover, "ratio", 0.5);
    set_property(model, cover, "painted", true);
    EXPECT(remove_property(model, cover, "mass") && !remove_property(model, cover, "mass"));
    const property first = properties_of(model, cover).at(0);
    EXPECT(first.name == "finish" && first.value.text() == "ground" && first.object == finish);
    EXPECT(to_string(first) == "finish = ground" && to_string(property_value(4)) == "4");
    EXPECT(property_value(std::string("a")) == property_value(std::string_view("a")));

    const zoned_moment late{std::chrono::sys_days(2026y / 12 / 20) + 23h, 120min};
    EXPECT(moment(late).day() == 2026y / 12 / 21 && moment(late).time() == late);
    EXPECT(moment(late.utc).day() == 2026y / 12 / 20 && !moment(2026y / 12 / 20).time());
    const party jane{.organization = "Gears", .last_name = "Doe", .first_name = "Jane"};
    const arm::ref<arm::Approval> approval = approve(model, cover, jane, 2026y / 12 / 20);
    approve(model, version_of(model, cover), {"Gears"}, late,
            approval_terms{.status = "rejected", .purpose = "casting", .role = "checker"});
    EXPECT(assigned_to<arm::Approval>(model, cover) == std::vector{approval});
    const attachment drawing{.id = "D-1",
                             .name = "Drawing",
                             .version = "2",
                             .file = "d.pdf",
                             .location = "drawings",
                             .role = "description"};
    const arm::ref<arm::Document_version> attached = attach_document(model, cover, drawing);
    EXPECT(model.read(attached).id == "2" && attach_document(model, cover, drawing) == attached);

    update(file, model);
    const auto back = to_arm<plm>(file);
    const auto again = part_view_of(back, find_part(back, "C-20"));
    const auto value = [&](const char* name) { return property_of(back, again, name).value(); };
    EXPECT(is_about(value("length").in(units::millimetre), 6 * 25.4) &&
           value("length").amount()->value == 6);
    EXPECT(value("holes").integer() == 2 && value("ratio").number() == 0.5);
    EXPECT(value("painted").truth() == true && !property_of(back, again, "mass"));
    const auto refused = back.read(assigned_to<arm::Approval>(back, version_of(back, again)).at(0));
    EXPECT(back.read(refused.status).status_name == "rejected" && refused.purpose == "casting");
}

void edits(mim::model file) {
    auto model = to_arm<plm>(file);
    const auto root = assemblies(model).roots().at(0);
    const auto parts = assemblies(model).components(root);
    add_component(model, root, parts.at(2).of, placement::at({0, 40, 84}), "third");
    move_component(model, parts.at(1).through, placement::at({0, 0, 82}));
    replace_component(model, parts.at(3).through, parts.at(1).of);
    EXPECT(!remove_component(model, parts.at(4).through).empty());
    EXPECT(reports(update(file, model).diagnostics, "stale-property"));
    const auto back = to_arm<plm>(file);
    const auto rows =
        listed(bill_of_materials(back, {.root = part_view_of(back, find_part(back, "P-1"))})
                   .occurrences());
    EXPECT(rows.size() == 6 && rows.at(2).placement == placement::at({0, 0, 82}));
    EXPECT(rows.at(4).id == "C-20" && rows.at(4).placement == placement::at({40, 0, 84}));
    EXPECT(rows.at(5).usage_name == "third" && rows.at(5).placement == placement::at({0, 40, 84}));

    EXPECT(!erase_with_dependents(model, find_part(model, "S-6")).empty() &&
           !model.contains(parts.at(2).through));
    erase_with_dependents(model, std::vector<arm::any_ref>{parts.at(0).of, parts.at(1).of});
    EXPECT(assemblies(model).components(root).empty());
    EXPECT(model.contains(add_component(model, root, parts.at(4).of)));
}

void copying_and_comparing(const arm::objects& pump) {
    const auto part = find_part(pump, "P-1");
    arm::model<plm> one;
    const copies made = copy(pump, {part}, one);
    EXPECT(made.pairs.size() == 1 && made.reused == 0 && !has_errors(made.diagnostics));
    EXPECT(one[made[part]].id == "P-1" && !made[arm::any_ref(find_part(pump, "S-6"))]);
    arm::model<plm> all;
    const copy_options options{.structure = true, .assignments = true, .reuse_equal = true};
    copy(pump, {part}, all, options);
    const copies twice = copy(pump, {part}, all, options);
    EXPECT(twice.reused == twice.pairs.size() && all.refs<arm::Next_assembly_usage>().size() == 5);

    arm::model<plm> later = one;
    later[made[part]].name = "Big pump";
    const difference row = differences(one, later).at(0);
    EXPECT(row.change == difference::kind::changed && row.type == "Part" &&
           row.attribute == "name");
    EXPECT(row.object.starts_with("P-1") && row.old_value == "Pump" && row.new_value == "Big pump");
    EXPECT(row.before == made[part] && row.after == made[part] &&
           to_string(row).starts_with("changed"));
    EXPECT(differences(arm::model<plm>(), one).at(0).change == difference::kind::added);
    EXPECT(to_string(difference::kind::removed) == "removed" && differences(pump, pump).empty());
}

void sending(const arm::objects& pump) {
    const auto version = version_of(pump, find_part(pump, "H-10"));
    const letter mail{.id = "E-1",
                      .sender = {"Gears", "Doe", "Jane"},
                      .recipients = {{"Pumps"}},
                      .sent = 2026y / 12 / 20,
                      .purpose = "Please quote",
                      .contents = contents_of(pump, {version}),
                      .acknowledge = acknowledgement::ask_read,
                      .message_type = "request",
                      .message_id = "M-1"};
    arm::model<plm> outbox;
    EXPECT(outbox[add_envelope(outbox, mail)].id == "E-1");
    const auto inbox = to_arm<plm>(to_mim(outbox, {.protocol = protocols::ap239}));
    const letter got = read_envelope(inbox, inbox.refs<arm::Envelope>()[0]);
    EXPECT(got.sender == mail.sender && got.recipients == mail.recipients && got.sent == mail.sent);
    EXPECT(got.purpose == mail.purpose && got.acknowledge == mail.acknowledge);
    EXPECT(got.message_type == "request" && got.message_id == "M-1");
    EXPECT(find_content(pump, got.contents.at(0)).key() == version.key());
    EXPECT(refusal_of([&] { return to_mim(outbox, {.protocol = protocols::ap214}); }) ==
           "not-in-protocol");
    EXPECT(reports(to_mim(outbox, {.protocol = protocols::ap214, .leave_out = true}).diagnostics(),
                   "left-out"));
}

} // namespace

int main(int count, char** arguments) {
    if (count != 2)
        return 2;
    const std::filesystem::path folder = arguments[1];
    const mim::model file = p21::read_file(folder / "v0.2-pump.stp");
    const auto pump = to_arm<plm>(file);
    placements(pump);
    parts_lists(pump, folder);
    navigation(pump);
    amounts(pump);
    properties_and_release(file);
    edits(file);
    copying_and_comparing(pump);
    sending(pump);
    return failures;
}
