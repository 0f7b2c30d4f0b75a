// Puts a person in a class of persons.
#include <stepmap/p21.hpp>
#include <stepmap/protocols/person_classification.hpp>

#include <cstdio>
#include <exception>
#include <string>

namespace arm = stepmap::arm;
using schema = stepmap::schema<stepmap::protocols::person_classification>;

int main() try {
    arm::model<schema> model;
    model.add(arm::Classification_assignment{
        .assigned_class = model.add(arm::Class_of_person{.id = "P-9", .name = "welder"}),
        .items = {model.add(arm::Person{.last_name = "Doe"})},
        .role = "trade"});
    const std::string text = stepmap::p21::write_string(stepmap::to_mim(model));

    const auto read = stepmap::to_arm<schema>(stepmap::p21::read_string(text));
    const auto& assignment = read[read.refs<arm::Classification_assignment>()[0]];
    const auto welders = read.as<arm::Class_of_person>(assignment.assigned_class);
    std::fputs(text.c_str(), stdout);
    return welders && read[welders].name == "welder" ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
