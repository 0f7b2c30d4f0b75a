// release FILE OUT: approves the file's first part, and gives it a drawing and properties. Prints
// the code of each job that is refused.
#include <stepmap/protocols/plm.hpp>

#include <iostream>

using namespace stepmap;

int main(int count, char** arguments) try {
    if (count != 3)
        return 2;
    mim::model file = p21::read_file(arguments[1]);
    auto model = to_arm<protocols::plm>(file);
    const auto views = model.refs<arm::Part_view_definition>();
    if (views.empty())
        return 3;
    // Copying a whole file into itself must find all that it brings.
    auto twin = model;
    const auto products = model.refs<arm::Product>();
    copy(model, {products.begin(), products.end()}, twin,
         {.structure = true, .assignments = true, .reuse_equal = true});
    if (twin.size() != model.size())
        std::cout << "copied-twice\n";
    const auto attempt = [](auto job) {
        try {
            job();
        } catch (const error& refusal) {
            std::cout << refusal.diagnostics()[0].code << '\n';
        }
    };
    const auto version = version_of(model, views[0]);
    approve(model, version, {"Example Works", "Doe", "Jane"}, std::chrono::year(2026) / 12 / 20);
    attempt([&] {
        attach_document(model, version, {.id = "D-1", .file = "d-1.pdf", .location = "vault"});
    });
    attempt([&] {
        set_property(model, views[0], "finish", "anodised");
        set_property(model, views[0], "width", 2.5, units::inch);
        set_property(model, views[0], "holes", 4);
        set_property(model, views[0], "spare", true);
    });
    (void)update(file, model);
    p21::write_file(file, arguments[2]);
} catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return 1;
}
