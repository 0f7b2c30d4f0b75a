#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/jobs/party.hpp>
#include <stepmap/modules/date_time/moment.hpp>
#include <stepmap/modules/envelope/acknowledgement.hpp>

#include <optional>
#include <string>
#include <vector>

namespace stepmap {

/// An envelope and its message, as plain values.
struct letter {
    std::string id{}; ///< The envelope's; the message's too, unless that has its own.
    party sender{};   ///< Empty if none is known.
    std::vector<party> recipients{};
    std::optional<moment> sent{};
    std::string purpose{};
    std::vector<arm::Content_item> contents{}; ///< See `contents_of`.
    std::string acknowledge{};                 ///< Such as `acknowledgement::ask_read`.
    std::string message_type = "information";
    std::string message_id{};
};

/// Adds the envelope and its message. It takes the people and organizations that the model has.
/// Of the protocols only AP239 has envelopes, so use a model of their own beside a CAD file. Throws
/// `error`, with the model unchanged, if the id is empty or taken, or there is no such day.
STEPMAP_DETAIL_DECL arm::ref<arm::Envelope> add_envelope(arm::objects& model, const letter& mail);

/// What the model says of an envelope. That of a receipt has no message, so its type is empty.
/// Throws `error` for a reference that leads to no envelope.
[[nodiscard]] STEPMAP_DETAIL_DECL letter read_envelope(const arm::lookup& model,
                                                       arm::ref<arm::Envelope> envelope);

/// Names objects for a message: each by its entity, and by its label as `to_string` has it, but
/// without names in quotes. Throws `error` for a null or erased reference.
[[nodiscard]] STEPMAP_DETAIL_DECL std::vector<arm::Content_item>
contents_of(const arm::objects& model, const std::vector<arm::any_ref>& objects);

/// The object that `contents_of` would name so; null if the model has none.
[[nodiscard]] STEPMAP_DETAIL_DECL arm::any_ref find_content(const arm::objects& model,
                                                            const arm::Content_item& item);

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/sending.ipp>
#endif
