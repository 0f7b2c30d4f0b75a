// Releases a supplier's part: renames it, approves its version, and attaches a drawing.
#include <stepmap/protocols/pdm.hpp>

#include <iostream>

namespace arm = stepmap::arm;
using namespace std::chrono_literals;

int main() try {
    auto file = stepmap::p21::read_file("samples/gearbox.stp");
    auto pdm = stepmap::to_arm<stepmap::protocols::pdm>(file);

    for (const auto view : pdm.refs<arm::Part_view_definition>()) {
        const auto version = pdm[view].defined_version;
        arm::Part& part = pdm[pdm[version].of_product];
        if (part.id != "H-200")
            continue;
        part.name = "Housing, cast";

        const auto approval = pdm.add(
            arm::Approval{.status = pdm.add(arm::Approval_status{.status_name = "approved"}),
                          .purpose = "release",
                          .actual_date = stepmap::add_date(pdm, 2026y / 12 / 20)});
        pdm.add(arm::Approval_assignment{.assigned_approval = approval, .items = {version}});

        const auto drawing = pdm.add(arm::Document{.id = "D-200", .name = "Housing drawing"});
        const auto issue = pdm.add(arm::Document_version{.id = "1", .of_product = drawing});
        pdm.add(arm::Document_assignment{
            .assigned_document = issue, .is_assigned_to = view, .role = "mandatory"});
    }

    const stepmap::changes made = stepmap::update(file, pdm);
    stepmap::p21::write_file(file, "released.stp");
    std::cout << made.changed.size() << " changed, " << made.added.size() << " added\n";
    return made.changed.size() == 1 && made.removed.empty() ? 0 : 1;
} catch (const std::exception& refusal) {
    std::cerr << refusal.what() << '\n';
    return 1;
}
