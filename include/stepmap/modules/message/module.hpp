#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/approval/module.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/message/arm.hpp>
#include <stepmap/modules/message/mim.hpp>
#include <stepmap/modules/person_organization_assignment/module.hpp>
#include <stepmap/modules/security_classification/module.hpp>
#include <stepmap/modules/state_observed/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1270: messages and their contents.
struct message : detail::library_module {
    static constexpr const char* name = "Message";
    static constexpr int part = 1270;
    static constexpr auto uses =
        types<approval, person_organization_assignment, security_classification, state_observed>;
    static constexpr auto arm_entities =
        types<arm::Content_item, arm::Message, arm::Message_relationship>;
    static constexpr auto arm_selects =
        types<arm::message_definers, arm::message_approval_select, arm::message_date_time_select,
              arm::message_security_classification_select, arm::message_state_select>;
    static constexpr auto mim_declarations =
        types<mim::product_related_product_category, mim::descriptive_representation_item,
              mim::application_protocol_definition, mim::structured_message,
              mim::message_relationship, mim::message_contents_group, mim::containing_message,
              mim::message_contents_assignment, mim::message_approval, mim::message_date,
              mim::message_date_time, mim::message_organization,
              mim::message_person_and_organization, mim::message_security_classification,
              mim::message_state>;
};

} // namespace stepmap::modules
