// Asks where the parts of a pump sit and what they weigh, and edits the assembly.

#include <stepmap/protocols/plm.hpp>

#include <iostream>

namespace arm = stepmap::arm;
using stepmap::placement;
using stepmap::protocols::plm;

namespace {

bool screws_sit_on_the_cover(const arm::objects& pump) {
    const stepmap::assemblies structure(pump);
    int high = 0;
    for (const auto& line : structure.occurrences(structure.roots()[0]))
        if (line.placement) { // An unknown position is unset, and never the identity.
            std::cout << line.depth << ' ' << line.placement->origin() << '\n';
            high += line.placement->origin().z == 84 ? 1 : 0;
        }
    return high == 2;
}

bool mass_needs_the_motor(const arm::objects& pump) {
    const stepmap::folder_resolver<plm> folder("samples/pump.stp");
    const stepmap::bill_of_materials bill(pump, {.follow = &folder});
    for (const stepmap::bom_row& row : bill.rows())
        std::cout << row.id << ' ' << row.material << ' ' << row.mass_kg.value_or(0) << " kg\n";
    for (const stepmap::diagnostic& finding : bill.diagnostics())
        std::cerr << to_string(finding) << '\n';

    const auto root = stepmap::assemblies(pump).roots()[0];
    return bill.facts_of(root).mass_kg > 7.7 &&
           !stepmap::bill_of_materials(pump).facts_of(root).mass_kg;
}

} // namespace

int main() {
    auto file = stepmap::p21::read_file("samples/pump.stp");
    auto pump = stepmap::to_arm<plm>(file);
    if (!screws_sit_on_the_cover(pump) || !mass_needs_the_motor(pump))
        return 1;

    const stepmap::assemblies structure(pump);
    const auto root = structure.roots()[0];
    const auto& parts = structure.components(root); // The housing, the cover, two screws, a motor.

    stepmap::add_component(pump, root, parts[2].of, placement::at({0, 40, 84}), "third screw");
    stepmap::move_component(pump, parts[1].through, placement::at({0, 0, 82}));
    stepmap::replace_component(pump, parts[3].through, parts[1].of);
    for (const stepmap::diagnostic& gone : stepmap::remove_component(pump, parts[4].through))
        std::cout << gone.message << '\n';

    const stepmap::changes made = stepmap::update(file, pump);
    for (const stepmap::diagnostic& warning : made.diagnostics)
        std::cerr << to_string(warning) << '\n'; // The pump's stated volume is now stale.
    stepmap::p21::write_file(file, "pump.stp");
    return made.diagnostics.empty() || made.diagnostics[0].code != "stale-property" ? 1 : 0;
}
