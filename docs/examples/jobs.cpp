// The everyday jobs of a PDM application.
#include <stepmap/protocols/plm.hpp>

#include <iomanip>
#include <iostream>
#include <sstream>

using namespace stepmap;
using namespace std::chrono_literals;
using protocols::plm;

namespace {

void write_parts_list(const arm::objects& model, std::ostream& csv) {
    const auto quoted = [](const std::string& text) { return std::quoted(text, '"', '"'); };
    csv << "level,number,name,version,quantity\n";
    for (const bom_row& row : bill_of_materials(model).rows())
        csv << row.level << ',' << quoted(row.id) << ',' << quoted(row.name) << ','
            << quoted(row.version) << ',' << row.quantity.value_or(0) << '\n';
}

bool finds_its_way(const arm::objects& model) {
    const auto gearbox = find_part(model, "G-1");
    const auto version = version_of(model, gearbox);
    std::cout << product_of(model, version).id << " rev " << version.id << '\n';
    for (const auto approval : assigned_to<arm::Approval>(model, version))
        std::cout << to_string(model, approval) << '\n';
    return assigned_to<arm::Approval>(model, version).size() == 1;
}

bool has_properties(arm::objects& model) {
    const auto shaft = part_view_of(model, find_part(model, "A-100"));
    set_property(model, shaft, "finish", "ground");
    set_property(model, shaft, "length", 6, units::inch);
    set_property(model, shaft, "keyways", 2);
    remove_property(model, shaft, "material");
    for (const property& stated : properties_of(model, shaft))
        std::cout << to_string(stated) << '\n'; // mass = 0.45 kilogram, ...
    const double grams = property_of(model, shaft, "mass")->in(units::gram);
    return grams > 449 && grams < 451;
}

bool sends(const arm::objects& model) {
    const auto version = version_of(model, find_part(model, "A-100"));
    arm::model<plm> outbox;
    add_envelope(outbox, {.id = "E-1",
                          .sender = {"Example Gears", "Doe", "Jane"},
                          .recipients = {{"Example Pumps"}},
                          .sent = 2026y / 12 / 20,
                          .purpose = "Please quote",
                          .contents = contents_of(model, {version})});
    p21::write_file(to_mim(outbox, {.protocol = protocols::ap239}), "letter.stp");

    const auto inbox = to_arm<plm>(p21::read_file("letter.stp"));
    const letter mail = read_envelope(inbox, inbox.refs<arm::Envelope>()[0]);
    const arm::any_ref subject = find_content(model, mail.contents[0]);
    std::cout << mail.sender.last_name << " writes about " << to_string(model, subject) << '\n';
    return subject == version;
}

bool copies_and_compares(const arm::objects& supplier) {
    auto file = p21::read_file("samples/pump.stp");
    auto pump = to_arm<plm>(file);
    const auto before = pump;

    const auto bearing = part_view_of(supplier, find_part(supplier, "B-6204"));
    const copies made = copy(supplier, {bearing}, pump, {.assignments = true, .reuse_equal = true});
    add_component(pump, part_view_of(pump, find_part(pump, "P-1")), made[bearing]);

    for (const difference& row : differences(before, pump))
        std::cout << to_string(row) << '\n'; // added Part B-6204 "Ball bearing", ...
    return !update(file, pump).added.empty() && differences(before, pump)[0].type == "Part";
}

} // namespace

int main() {
    auto model = to_arm<plm>(p21::read_file("samples/gearbox.stp"));
    std::ostringstream csv;
    write_parts_list(model, csv);
    std::cout << csv.str();
    const bool lists = csv.str().ends_with("2,\"B-6204\",\"Ball bearing\",\"A\",2\n");
    return lists && finds_its_way(model) && has_properties(model) && sends(model) &&
                   copies_and_compares(model)
               ? 0
               : 1;
}
