// The tutorial: reading, questions, writing and the MIM, in an application of several files.
#include "schema.hpp"

#include <stepmap/jobs.hpp>
#include <stepmap/mim/record.hpp>

#include <iostream>

namespace arm = stepmap::arm;
namespace mim = stepmap::mim;
using pdm = stepmap::protocols::pdm;

namespace {

double count_bearings(const arm::model<pdm>& model) {
    double bearings = 0;
    for (const stepmap::bom_row& row : stepmap::bill_of_materials(model).totals()) {
        std::cout << row.quantity.value_or(0) << " x " << row.id << '\n';
        bearings += row.name == "Ball bearing" ? row.quantity.value_or(0) : 0;
    }
    return bearings;
}

int count_approvals(const arm::model<pdm>& model) {
    int approvals = 0;
    const auto version = stepmap::version_of(model, stepmap::find_part(model, "G-1"));
    for (const auto approval : stepmap::assigned_to<arm::Approval>(model, version)) {
        std::cout << "rev " << version.id << " has the " << to_string(model, approval) << '\n';
        ++approvals;
    }
    return approvals;
}

bool refuses_a_wrong_date() {
    arm::model<pdm> fresh;
    const auto bolt = fresh.add(arm::Part{.id = "B-1", .name = "Bolt"});
    const auto version = fresh.add(arm::Part_version{.id = "A", .of_product = bolt});
    const mim::model file = stepmap::to_mim(fresh, {.protocol = stepmap::protocols::ap242});
    stepmap::p21::write_file(file, "bolt.stp");

    const auto day = fresh.add(arm::Calendar_date{2026, 2, 31});
    fresh.add(arm::Date_or_date_time_assignment{day, "release", {version}});
    try {
        (void)stepmap::to_mim(fresh);
    } catch (const stepmap::error& refusal) {
        std::cout << refusal.what() << '\n';
        return refusal.diagnostics().front().rule == "calendar_date.WR1";
    }
    return false;
}

bool changes_a_person_id(mim::model& file, const arm::model<pdm>& model) {
    const auto person = model.refs<arm::Person>()[0];
    const stepmap::instance_id id = model.origin(person).value_or(arm::origin{}).instance;
    const mim::view instances = stepmap::view_of<pdm>(file);
    std::cout << instances[id].get<mim::person, "id">().text().value_or("") << '\n';
    file.replace(id, instances.with<mim::person, "id">(id, "jane.doe"));
    return file.text(id).starts_with("PERSON('jane.doe'");
}

} // namespace

int main() try {
    mim::model file = stepmap::p21::read_file("samples/gearbox.stp");
    const arm::model<pdm> model = stepmap::to_arm<pdm>(file);
    for (const auto* findings : {&file.diagnostics(), &model.diagnostics()})
        for (const stepmap::diagnostic& finding : *findings)
            std::cerr << to_string(finding, "gearbox.stp") << '\n';

    const bool as_expected = count_bearings(model) == 4 && count_approvals(model) == 1 &&
                             refuses_a_wrong_date() && changes_a_person_id(file, model);
    return as_expected ? 0 : 1;
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
