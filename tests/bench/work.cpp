// The pieces of work that run.py times as whole processes, beside the `stepmap` program.
#include <stepmap/protocols/pdm.hpp>

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <string>
#include <string_view>

namespace {

namespace arm = stepmap::arm;
namespace ack = stepmap::acknowledgement;
using pdm = stepmap::protocols::pdm;

/// Like the program, this leaves its memory to the system.
[[noreturn]] void done(std::size_t count) {
    std::printf("%zu\n", count);
    std::fflush(stdout);
    std::_Exit(0);
}

void read(const char* from) {
    const auto file = stepmap::p21::read_file(from);
    const auto model = stepmap::to_arm<pdm>(file);
    done(model.size());
}

void rename_part(const char* from, const char* to) {
    auto file = stepmap::p21::read_file(from);
    auto model = stepmap::to_arm<pdm>(file);
    model[model.refs<arm::Part>()[0]].name = "renamed";
    const stepmap::changes made = stepmap::update(file, model);
    stepmap::p21::write_file(file, to);
    done(made.changed.size());
}

void reassign_documents(const char* from) {
    auto file = stepmap::p21::read_file(from);
    auto model = stepmap::to_arm<pdm>(file);
    for (arm::Document_assignment& assignment : model.all<arm::Document_assignment>())
        assignment.role = "new";
    done(stepmap::update(file, model).added.size());
}

void write_envelopes(int count, const char* to) {
    arm::model<pdm> mail;
    const auto recipient = mail.add(arm::Organization{.name = "Example Pumps"});
    for (int number = 0; number < count; ++number) {
        const std::string id = std::to_string(number);
        const auto message = mail.add(arm::Message{.id = "M" + id, .message_type = "field input"});
        const auto sent =
            mail.add(arm::Envelope{.id = id, .acknowledge = ack::ask_read, .wrapping = message});
        const auto day = mail.add(arm::Calendar_date{2026, 1 + number % 12, 1 + number % 28});
        mail.add(arm::Organization_or_person_in_organization_assignment{
            recipient, ack::role_recipient, {sent}});
        mail.add(arm::Date_or_date_time_assignment{day, ack::role_sent, {sent}});
    }
    const auto file = stepmap::to_mim(mail);
    stepmap::p21::write_file(file, to);
    done(file.size());
}

} // namespace

int main(int count, char** arguments) try {
    const std::string_view work = count > 2 ? arguments[1] : "";
    if (work == "read")
        read(arguments[2]);
    if (work == "reassign")
        reassign_documents(arguments[2]);
    if (work == "rename" && count == 4)
        rename_part(arguments[2], arguments[3]);
    if (work == "envelopes" && count == 4)
        write_envelopes(std::stoi(arguments[2]), arguments[3]);
    std::fputs(
        "usage: bench_work read FILE | reassign FILE | rename FILE OUT | envelopes COUNT OUT\n",
        stderr);
    return 2;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
