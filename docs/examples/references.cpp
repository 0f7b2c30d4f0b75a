// References and subtypes: all against refs, and model[ref] against read, write and visit.
#include <stepmap/protocols/pdm.hpp>

#include <iostream>

namespace arm = stepmap::arm;

namespace {

bool indexing_throws(const arm::objects& model, arm::ref<arm::Product> product) {
    try {
        (void)model[product];
    } catch (const stepmap::error&) {
        return true;
    }
    return false;
}

} // namespace

int main() try {
    arm::model<stepmap::protocols::pdm> model;
    const arm::ref<arm::Part> bolt = model.add(arm::Part{.id = "B-1"});
    model.add(arm::Document{.id = "D-1"});

    std::string found;
    for (const arm::Part& part : model.all<arm::Part>()) // B-1
        found += part.id;
    for (const arm::Product& plain : model.all<arm::Product>()) // None: both are of subtypes.
        found += plain.id;
    for (const arm::ref<arm::Product> each : model.refs<arm::Product>()) // B-1 and D-1
        found += model.read(each).id;

    model[bolt].name = "Bolt";                   // A ref<Part> to a Part: the object itself.
    const arm::ref<arm::Product> product = bolt; // model[product] would throw.

    arm::Product copy = model.read(product);
    copy.description = "M8";
    model.write(product, copy); // The object is still a Part.

    model.visit(product, [](auto& object) { object.id = "B-2"; }); // Called with a Part&.

    const arm::Part& changed = model[bolt];
    const bool is_changed =
        changed.id == "B-2" && changed.name == "Bolt" && changed.description == "M8";
    const auto visited =
        model.visit(product, [](const auto& object) { return std::string(object.entity_name); });
    const bool as_expected = found == "B-1B-1D-1" && is_changed && visited == "Part" &&
                             indexing_throws(model, product) &&
                             model.as<arm::Part>(product) == bolt &&
                             !model.as<arm::Document>(product);
    return as_expected ? 0 : 1;
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
