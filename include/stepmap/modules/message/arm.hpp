#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/date_time_assignment/arm.hpp>
#include <stepmap/modules/person_organization/arm.hpp>
#include <stepmap/modules/security_classification/arm.hpp>
#include <stepmap/modules/state_observed/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using message_definer_select = extensible_select<"message_definer_select">;

/// A reference to one piece of a message's content.
struct Content_item {
    std::string item_identifier{};
    std::string item_type{};
    std::optional<std::string> access_comment{};
    STEPMAP_ENTITY(Content_item, item_identifier, item_type, access_comment);
};

/// Information to be sent. It has no versions, and may travel in several envelopes.
struct Message {
    std::string id{};
    std::string message_type{};
    set<ref<Content_item>> contains{};
    optional_set<message_definer_select> defined_by{}; ///< The originators.
    std::optional<std::string> purpose{};
    STEPMAP_ENTITY(Message, id, message_type, contains, defined_by, purpose);
};

/// A link between two messages.
struct Message_relationship {
    ref<Message> relating{};
    ref<Message> related{}; ///< The dependent one: for 'replaces', the new message.
    std::string relation_type{};
    STEPMAP_ENTITY(Message_relationship, relating, related, relation_type);
};

struct message_definers : based_on<message_definer_select, Organization, Person_in_organization> {};
struct message_approval_select : based_on<approval_item, Message> {};
struct message_date_time_select : based_on<date_or_date_time_item, Message> {};
struct message_security_classification_select : based_on<security_classification_item, Message> {};
struct message_state_select : based_on<state_of_item, Message> {};

} // namespace stepmap::arm
