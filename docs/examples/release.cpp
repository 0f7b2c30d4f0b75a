// Releases a supplier's part: gives it properties, approves its version, and attaches a drawing.
#include <stepmap/protocols/plm.hpp>

#include <iostream>

using namespace stepmap;
using namespace std::chrono_literals;

int main() {
    auto file = p21::read_file("samples/gearbox.stp");
    auto model = to_arm<protocols::plm>(file);

    const auto housing = part_view_of(model, find_part(model, "H-200"));
    set_property(model, housing, "mass", 2.5, units::kilogram);
    approve(model, version_of(model, housing), {"Example Gears", "Doe", "Jane"}, 2026y / 12 / 20);
    attach_document(model, housing, {.id = "D-200", .name = "Drawing", .file = "h-200.pdf"});

    const changes made = update(file, model); // Every other byte stays as it is.
    p21::write_file(file, "released.stp");
    std::cout << made.added.size() << " instances were added\n";
    return made.added.empty() || !made.removed.empty() ? 1 : 0;
}
