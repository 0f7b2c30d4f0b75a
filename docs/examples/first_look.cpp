// Lists the parts of a file, renames one, and writes the file back.
#include <stepmap/protocols/pdm.hpp>

#include <iostream>

namespace arm = stepmap::arm;

int main() {
    auto file = stepmap::p21::read_file("samples/gearbox.stp");
    auto pdm = stepmap::to_arm<stepmap::protocols::pdm>(file);
    for (arm::Part& part : pdm.all<arm::Part>()) {
        std::cout << part.id << ' ' << part.name.value_or("") << '\n';
        if (part.id == "A-100")
            part.name = "Input shaft";
    }
    const auto changes = stepmap::update(file, pdm); // Every other byte stays as it is.
    stepmap::p21::write_file(file, "gearbox.stp");
    return changes.changed.size() == 1 ? 0 : 1;
}
