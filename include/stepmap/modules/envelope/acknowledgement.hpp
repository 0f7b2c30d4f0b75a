#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/modules/envelope/arm.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

/// The acknowledgement protocol of ISO/TS 10303-1265.
namespace stepmap::acknowledgement {

/// The values of `Envelope::acknowledge`: three that an outgoing envelope has, and four replies.
inline constexpr const char* no_reply = "";
inline constexpr const char* ask_arrival = "ask message arrival";
inline constexpr const char* ask_read = "ask message read";
inline constexpr const char* arrived = "acknowledge arrival";
inline constexpr const char* delivery_failure = "delivery failure";
inline constexpr const char* was_read = "acknowledge read";
inline constexpr const char* contents_corrupt = "contents corrupt";

/// The roles of an envelope's dates and people. The standard has none for the sender; that one is
/// this library's convention.
inline constexpr const char* role_sent = "Envelope sent";
inline constexpr const char* role_received = "Envelope received";
inline constexpr const char* role_recipient = "Envelope recipient";
inline constexpr const char* role_sender = "Envelope sender";

/// The `relation_type` that `reply` writes. Reading does not depend on it.
inline constexpr const char* acknowledges = "acknowledges";

/// What became of a transmission.
enum class outcome : std::uint8_t { success, undelivered, corrupt };

/// Whether the envelope asks for a reply.
inline bool is_request(const arm::Envelope& envelope) {
    return envelope.acknowledge == ask_arrival || envelope.acknowledge == ask_read;
}

/// Whether the envelope is a reply.
inline bool is_reply(const arm::Envelope& envelope) {
    const auto& value = envelope.acknowledge;
    return value == arrived || value == delivery_failure || value == was_read ||
           value == contents_corrupt;
}

/// Whether `reply` settles the question that `request` asks. A failure to deliver settles both,
/// though the standard gives it only for `ask_arrival`: `breaches` warns of it for `ask_read`.
inline bool fits(const arm::Envelope& request, const arm::Envelope& reply) {
    const auto& answer = reply.acknowledge;
    if (request.acknowledge == ask_arrival)
        return answer == arrived || answer == delivery_failure;
    return request.acknowledge == ask_read &&
           (answer == was_read || answer == contents_corrupt || answer == delivery_failure);
}

/// Adds the reply to `original`, and the relationship between them. Throws `error` if the original
/// asks for none, or if a reply that reports `result` does not satisfy `fits`.
STEPMAP_DETAIL_DECL arm::ref<arm::Envelope> reply(arm::objects& model,
                                                  arm::ref<arm::Envelope> original, std::string id,
                                                  outcome result = outcome::success);

/// An envelope that is no reply, and what has come back.
struct exchange {
    arm::ref<arm::Envelope> original{};
    std::vector<arm::ref<arm::Envelope>> replies{}; ///< Each once, however often it is linked.
    std::size_t recipients = 0;                     ///< Each once, however often it is assigned.
};

/// Each envelope that is no reply, with its replies, in the order of their keys.
STEPMAP_DETAIL_DECL std::vector<exchange> exchanges(const arm::objects& model);

/// The envelopes that ask for a reply and have fewer fitting ones than recipients, or none.
STEPMAP_DETAIL_DECL std::vector<arm::ref<arm::Envelope>> awaiting_reply(const arm::objects& model);

/// Warns of breaches of the protocol. The standard states it in prose only, so `validate` does not.
STEPMAP_DETAIL_DECL std::vector<diagnostic> breaches(const arm::objects& model);

} // namespace stepmap::acknowledgement

#if STEPMAP_DETAIL_BODIES
#include <stepmap/modules/envelope/detail/acknowledgement.ipp>
#endif
