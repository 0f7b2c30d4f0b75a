// The tutorial: reading, questions, writing and the MIM, in an application of several files.
#include "schema.hpp"

#include <stepmap/mim/record.hpp>

#include <iostream>

namespace arm = stepmap::arm;
namespace mim = stepmap::mim;
using pdm = stepmap::protocols::pdm;

namespace {

double count_bearings(const arm::model<pdm>& model) {
    double bearings = 0;
    const stepmap::assemblies structure(model);
    for (const auto root : structure.roots())
        for (const auto& line : structure.parts_list(root)) {
            const auto version = model.read(model.read(line.of).defined_version);
            const arm::Product product = model.read(version.of_product);
            std::cout << line.quantity << " x " << product.id << '\n';
            bearings += product.name == "Ball bearing" ? line.quantity : 0;
        }
    return bearings;
}

int count_approvals(const arm::model<pdm>& model) {
    int approvals = 0;
    const arm::usage_index usages(model);
    for (const auto version : model.refs<arm::Product_version>())
        for (const auto assignment : usages.users_of<arm::Approval_assignment>(version)) {
            const arm::Approval& approval = model[model[assignment].assigned_approval];
            std::cout << model[approval.status].status_name << ": " << approval.purpose << '\n';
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
