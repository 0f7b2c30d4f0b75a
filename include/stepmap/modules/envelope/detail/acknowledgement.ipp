#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/express/detail/report.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::acknowledgement {

arm::ref<arm::Envelope> reply(arm::objects& model, arm::ref<arm::Envelope> original, std::string id,
                              outcome result) {
    const arm::Envelope request = model.read(original);
    arm::Envelope answer{.id = std::move(id),
                         .acknowledge = request.acknowledge == ask_read ? was_read : arrived};
    if (result != outcome::success)
        answer.acknowledge = result == outcome::corrupt ? contents_corrupt : delivery_failure;
    if (!fits(request, answer))
        stepmap::detail::refuse("unasked-reply",
                                "envelope '" + request.id + "' does not ask for such a reply");
    const auto made = model.add(std::move(answer));
    model.add(arm::Envelope_relationship{
        .relating = original, .related = made, .relation_type = acknowledges});
    return made;
}

std::vector<exchange> exchanges(const arm::objects& model) {
    std::vector<exchange> found;
    for (const auto envelope : model.refs<arm::Envelope>())
        if (!is_reply(model.read(envelope)))
            found.push_back({envelope});
    const auto find = [&](arm::any_ref envelope) {
        const auto at = std::partition_point(found.begin(), found.end(), [&](const exchange& next) {
            return next.original < envelope;
        });
        return at != found.end() && at->original == envelope ? &*at : nullptr;
    };
    for (const auto object : model.refs<arm::Envelope_relationship>()) {
        const arm::Envelope_relationship link = model.read(object);
        exchange* known = find(link.relating);
        if (known != nullptr && model.contains(link.related) && is_reply(model.read(link.related)))
            known->replies.push_back(link.related);
    }
    for (const auto object : model.refs<arm::Organization_or_person_in_organization_assignment>()) {
        const auto assignment = model.read(object);
        for (const arm::any_ref item : assignment.items)
            if (exchange* known = find(item); known != nullptr && assignment.role == role_recipient)
                ++known->recipients;
    }
    return found;
}

std::vector<arm::ref<arm::Envelope>> awaiting_reply(const arm::objects& model) {
    std::vector<arm::ref<arm::Envelope>> open;
    for (const exchange& next : exchanges(model)) {
        const arm::Envelope request = model.read(next.original);
        std::size_t answers = 0;
        for (const auto answer : next.replies)
            answers += fits(request, model.read(answer)) ? 1U : 0U;
        if (is_request(request) && (answers == 0 || answers < next.recipients))
            open.push_back(next.original);
    }
    return open;
}

std::vector<diagnostic> breaches(const arm::objects& model) {
    stepmap::detail::report log;
    const auto warn = [&](arm::any_ref at, const char* code, const std::string& message) {
        log.add(stepmap::detail::finding_at(arm::detail::table_of(model), at.key(),
                                            severity::warning, code, message));
    };
    std::map<std::string, std::size_t> ids;
    for (const auto object : model.refs<arm::Envelope>()) {
        const arm::Envelope envelope = model.read(object);
        const std::string value = envelope.acknowledge.value_or(no_reply);
        if (++ids[envelope.id] > 1)
            warn(object, "repeated-envelope-id", "another envelope has this id");
        if (!value.empty() && !is_request(envelope) && !is_reply(envelope))
            warn(object, "unknown-acknowledge",
                 "'" + value + "' is none of the standard's values of acknowledge");
        else if (is_reply(envelope) && envelope.wrapping)
            warn(object, "reply-wraps-message", "a reply should not wrap a message");
        else if (!is_reply(envelope) && !envelope.wrapping)
            warn(object, "empty-envelope", "it is no reply, and wraps no message");
    }
    for (const auto object : model.refs<arm::Envelope_relationship>()) {
        const arm::Envelope_relationship link = model.read(object);
        if (!model.contains(link.relating) || !model.contains(link.related))
            continue;
        const arm::Envelope request = model.read(link.relating);
        if (const arm::Envelope answer = model.read(link.related);
            is_reply(answer) && !fits(request, answer))
            warn(link.related, "unasked-reply",
                 "'" + answer.acknowledge.value_or("") + "' does not answer what envelope '" +
                     request.id + "' asks");
    }
    return log.take();
}

} // namespace stepmap::acknowledgement
