#pragma once

#include <stepmap/arm/detail/finding.hpp>
#include <stepmap/express/detail/report.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::acknowledgement {
namespace detail {

/// Pairs of objects, to tell the first time that one is met.
class met_pairs {
public:
    bool is_first(arm::any_ref one, arm::any_ref other) {
        return met_[(std::uint64_t{one.key()} << 32U) | other.key()]++ == 0;
    }

private:
    std::map<std::uint64_t, std::size_t> met_;
};

/// The relationships that have both ends, without those that repeat the ends of an earlier one.
inline stepmap::detail::buffer<arm::Envelope_relationship>
distinct_links(const arm::objects& model) {
    stepmap::detail::buffer<arm::Envelope_relationship> links;
    met_pairs seen;
    for (const auto object : model.refs<arm::Envelope_relationship>())
        if (arm::Envelope_relationship link = model.read(object);
            model.contains(link.relating) && model.contains(link.related) &&
            seen.is_first(link.relating, link.related))
            links.push_back(std::move(link));
    return links;
}

inline void warn(const arm::objects& model, arm::any_ref at, const char* code,
                 const std::string& message, stepmap::detail::report& log) {
    log.add(stepmap::detail::finding_at(arm::detail::table_of(model), at.key(), severity::warning,
                                        code, message));
}

inline void check_envelopes(const arm::objects& model, stepmap::detail::report& log) {
    std::map<std::string, std::size_t> ids;
    for (const auto object : model.refs<arm::Envelope>()) {
        const arm::Envelope envelope = model.read(object);
        const std::string value = envelope.acknowledge.value_or(no_reply);
        if (ids[envelope.id]++ != 0)
            warn(model, object, "repeated-envelope-id", "another envelope has this id", log);
        if (!value.empty() && !is_request(envelope) && !is_reply(envelope))
            warn(model, object, "unknown-acknowledge",
                 "'" + value + "' is none of the standard's values of acknowledge", log);
        else if (is_reply(envelope) && envelope.wrapping)
            warn(model, object, "reply-wraps-message", "a reply should not wrap a message", log);
        else if (!is_reply(envelope) && !envelope.wrapping)
            warn(model, object, "empty-envelope", "it is no reply, and wraps no message", log);
    }
}

inline void check_links(const arm::objects& model, stepmap::detail::report& log) {
    const std::size_t keys = arm::detail::table_of(model).last_key() + std::size_t{1};
    stepmap::detail::buffer<std::uint8_t> linked(keys);
    stepmap::detail::buffer<object_key> reversed(keys); // For a reply, its seeming original.
    for (const arm::Envelope_relationship& link : distinct_links(model)) {
        const arm::Envelope first = model.read(link.relating);
        const arm::Envelope second = model.read(link.related);
        linked[link.related.key()] = 1;
        if (is_reply(second) && !fits(first, second))
            warn(model, link.related, "unasked-reply",
                 "'" + second.acknowledge.value_or("") + "' does not answer what envelope '" +
                     first.id + "' asks",
                 log);
        else if (is_reply(first) && !is_reply(second))
            reversed[link.relating.key()] = link.related.key();
    }
    // A reply that has its original may well lead on, as a failure does to a second attempt.
    for (const auto object : model.refs<arm::Envelope>()) {
        if (linked[object.key()] != 0 || !is_reply(model.read(object)))
            continue;
        if (const arm::ref<arm::Envelope> original(reversed[object.key()]); original)
            warn(model, object, "reversed-reply",
                 "the reply is the relating end of its link to envelope '" +
                     model.read(original).id + "', and should be the related one",
                 log);
        else
            warn(model, object, "unlinked-reply",
                 "no Envelope_relationship says which envelope this reply answers", log);
    }
}

} // namespace detail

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
    for (const arm::Envelope_relationship& link : detail::distinct_links(model))
        if (exchange* known = find(link.relating);
            known != nullptr && is_reply(model.read(link.related)))
            known->replies.push_back(link.related);
    detail::met_pairs addressed;
    for (const auto object : model.refs<arm::Organization_or_person_in_organization_assignment>()) {
        const auto assignment = model.read(object);
        if (assignment.role != role_recipient)
            continue;
        const arm::any_ref recipient = arm::held(assignment.assigned_entity);
        for (const arm::any_ref item : assignment.items)
            if (exchange* known = find(item);
                known != nullptr && addressed.is_first(item, recipient))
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
    detail::check_envelopes(model, log);
    detail::check_links(model, log);
    return log.take();
}

} // namespace stepmap::acknowledgement
