#pragma once

#include <stepmap/jobs/detail/parties.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/modules/date_time/detail/moments.hpp>

#include <algorithm>
#include <map>
#include <string>
#include <vector>

namespace stepmap {

namespace detail {

/// Each object of exactly one entity, with its identifier. Those that read alike are numbered.
inline std::map<object_key, std::string> identifiers_of(const arm::objects& model,
                                                        std::string_view entity) {
    const arm::detail::object_table& table = arm::detail::table_of(model);
    labels names(model, labels::style::numbers_only);
    std::map<std::string, std::size_t> counts;
    std::map<object_key, std::string> found;
    for (const object_key key : table.keys(table.types().find(entity)))
        if (table.alive(key)) {
            const std::string label = names.full(arm::any_ref(key));
            const std::size_t count = ++counts[label];
            found[key] = count == 1 ? label : label + " (" + std::to_string(count) + ')';
        }
    return found;
}

inline arm::ref<arm::Message> add_message(arm::objects& model, const letter& mail) {
    arm::Message message{.id = mail.message_id.empty() ? mail.id : mail.message_id,
                         .message_type = mail.message_type};
    if (!mail.purpose.empty())
        message.purpose = mail.purpose;
    for (const arm::Content_item& item : mail.contents)
        message.contains.push_back(model.add(item));
    if (mail.sender != party())
        message.defined_by.emplace_back(held(find_or_add_party(model, mail.sender)).key());
    return model.add(std::move(message));
}

inline void read_message(const arm::objects& model, const arm::Message& message, letter& mail) {
    mail.purpose = message.purpose.value_or("");
    mail.message_type = message.message_type;
    mail.message_id = message.id;
    for (const arm::any_ref listed : message.contains)
        if (auto item = arm::try_read<arm::Content_item>(model, listed))
            mail.contents.push_back(std::move(*item));
    if (!message.defined_by.empty())
        mail.sender = party_of(model, message.defined_by[0]);
}

} // namespace detail

arm::ref<arm::Envelope> add_envelope(arm::objects& model, const letter& mail) {
    namespace ack = acknowledgement;
    detail::require_entities<arm::Envelope>(model, "an envelope");
    if (detail::trimmed(mail.id).empty())
        detail::refuse("missing-value", "an envelope needs an id");
    if (const auto twin = detail::find_last<arm::Envelope>(
            model, [&](const auto& next) { return next.id == mail.id; }))
        detail::refuse_object(model, twin, "repeated-envelope-id",
                              "it has this id already, and an envelope is used once");
    arm::Envelope values{.id = mail.id};
    if (!mail.acknowledge.empty())
        values.acknowledge = mail.acknowledge;
    if (values.acknowledge && !ack::is_request(values))
        detail::refuse(
            "unknown-acknowledge",
            "envelope '" + mail.id + "': '" + mail.acknowledge +
                "' is neither of the standard's requests; for a receipt, see acknowledgement::reply");

    detail::all_or_nothing adding(model);
    values.wrapping = detail::add_message(model, mail);
    const auto envelope = model.add(std::move(values));
    const auto assign = [&](const party& who, const char* role) {
        model.add(arm::Organization_or_person_in_organization_assignment{
            detail::find_or_add_party(model, who), role, {envelope}});
    };
    if (mail.sender != party())
        assign(mail.sender, ack::role_sender);
    for (const party& recipient : mail.recipients)
        assign(recipient, ack::role_recipient);
    if (mail.sent)
        model.add(arm::Date_or_date_time_assignment{
            detail::add_moment(model, *mail.sent), ack::role_sent, {envelope}});
    adding.keep();
    return envelope;
}

letter read_envelope(const arm::lookup& model, arm::ref<arm::Envelope> envelope) {
    const arm::objects& all = model.model();
    const arm::Envelope values = all.read(envelope);
    letter mail{
        .id = values.id, .acknowledge = values.acknowledge.value_or(""), .message_type = ""};
    if (const auto message =
            arm::try_read<arm::Message>(all, values.wrapping.value_or(arm::ref<arm::Message>())))
        detail::read_message(all, *message, mail);
    for (const arm::any_ref assigned : model.assigned_to(envelope)) {
        if (const auto who = arm::try_read<arm::Organization_or_person_in_organization_assignment>(
                all, assigned)) {
            if (detail::is_named(who->role, "envelope sender"))
                mail.sender = detail::party_of(all, held(who->assigned_entity));
            else if (detail::is_named(who->role, "envelope recipient"))
                mail.recipients.push_back(detail::party_of(all, held(who->assigned_entity)));
        } else if (const auto when =
                       arm::try_read<arm::Date_or_date_time_assignment>(all, assigned);
                   when && detail::is_named(when->role, "envelope sent")) {
            mail.sent = detail::moment_of(all, held(when->assigned_date));
        }
    }
    return mail;
}

std::vector<arm::Content_item> contents_of(const arm::objects& model,
                                           const std::vector<arm::any_ref>& objects) {
    std::map<std::string_view, std::map<object_key, std::string>> known;
    std::vector<arm::Content_item> items;
    for (const arm::any_ref object : objects) {
        const std::string_view entity = model.type_name(object);
        if (!known.contains(entity))
            known[entity] = detail::identifiers_of(model, entity);
        items.push_back({known[entity][object.key()], std::string(entity)});
    }
    return items;
}

arm::any_ref find_content(const arm::objects& model, const arm::Content_item& item) {
    for (const auto& [key, identifier] : detail::identifiers_of(model, item.item_type))
        if (identifier == item.item_identifier)
            return arm::any_ref(key);
    return {};
}

} // namespace stepmap
