#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/message/arm.hpp>
#include <stepmap/modules/person_organization_assignment/arm.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// One transmission of a message, or a receipt for one. It is used once.
struct Envelope {
    std::string id{};
    std::optional<std::string>
        acknowledge{}; ///< Asks for or gives a receipt: see `stepmap::acknowledgement`.
    std::optional<ref<Message>> wrapping{}; ///< A receipt has none.
    STEPMAP_ENTITY(Envelope, id, acknowledge, wrapping);
};

/// A link between two envelopes.
struct Envelope_relationship {
    ref<Envelope> relating{}; ///< The original.
    ref<Envelope> related{};  ///< The receipt.
    std::optional<std::string> relation_type{};
    STEPMAP_ENTITY(Envelope_relationship, relating, related, relation_type);
};

struct envelope_approval_select : based_on<approval_item, Envelope> {};
struct envelope_date_time_select : based_on<date_or_date_time_item, Envelope> {};
struct envelope_person_organization_select
    : based_on<organization_or_person_in_organization_item, Envelope> {};
struct envelope_property_select : based_on<property_assignment_select, Envelope> {};

} // namespace stepmap::arm
