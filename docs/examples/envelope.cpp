// Sends a message in an envelope, reads it as the recipient would, and answers it.
#include <stepmap/modules/envelope.hpp>

#include <cstdio>
#include <string>

namespace arm = stepmap::arm;
namespace ack = stepmap::acknowledgement;
using mail_schema = stepmap::schema<stepmap::modules::envelope>;

int main() try {
    arm::model<mail_schema> outbox;
    const auto message = outbox.add(arm::Message{.id = "M1", .message_type = "action required"});
    const auto sent =
        outbox.add(arm::Envelope{.id = "123", .acknowledge = ack::ask_read, .wrapping = message});
    const auto recipient = outbox.add(arm::Organization{.name = "Example Pumps"});
    outbox.add(arm::Organization_or_person_in_organization_assignment{
        .assigned_entity = recipient, .role = ack::role_recipient, .items = {sent}});
    const std::string text = stepmap::p21::write_string(stepmap::to_mim(outbox));

    auto inbox = stepmap::to_arm<mail_schema>(stepmap::p21::read_string(text));
    for (const auto received : ack::awaiting_reply(inbox)) {
        const auto receipt = ack::reply(inbox, received, "246");
        std::printf("envelope %s is answered by %s: %s\n", inbox[received].id.c_str(),
                    inbox[receipt].id.c_str(), inbox[receipt].acknowledge.value_or("").c_str());
    }
    std::fputs(stepmap::p21::write_string(stepmap::to_mim(inbox)).c_str(), stdout);
    return inbox.refs<arm::Envelope>().size() == 2 && ack::awaiting_reply(inbox).empty() ? 0 : 1;
} catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return 1;
}
