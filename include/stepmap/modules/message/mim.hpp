#pragma once

#include <stepmap/modules/approval/mim.hpp>
#include <stepmap/modules/person_organization_assignment/mim.hpp>
#include <stepmap/modules/security_classification/mim.hpp>
#include <stepmap/modules/state_observed/mim.hpp>
#include <stepmap/resources/product_definition.hpp>
#include <stepmap/resources/qualified_measure.hpp>

namespace stepmap::mim {

struct structured_message
    : entity<"structured_message", short_name<"STRMSS">, subtype_of<product>> {};
struct message_relationship
    : entity<"message_relationship", short_name<"MSSRLT">, subtype_of<product_relationship>> {};
struct message_contents_group
    : entity<"message_contents_group", short_name<"MSCNGR">, subtype_of<group>> {};
struct containing_message
    : entity<"containing_message", short_name<"CNTMSS">, subtype_of<group_assignment>,
             attribute<"items", set_of<structured_message, 1, 1>>> {};
struct message_contents_assignment
    : entity<"message_contents_assignment", short_name<"MSCNAS">, subtype_of<group_assignment>,
             attribute<"items", set_of<representation, 1>>> {};

struct message_approval : select_extension<"message_approval", approval_item, structured_message> {
};
struct message_date : select_extension<"message_date", date_item, structured_message> {};
struct message_date_time
    : select_extension<"message_date_time", date_and_time_item, structured_message> {};
struct message_organization
    : select_extension<"message_organization", organization_item, structured_message> {};
struct message_person_and_organization
    : select_extension<"message_person_and_organization", person_and_organization_item,
                       structured_message> {};
struct message_security_classification
    : select_extension<"message_security_classification", security_classification_item,
                       structured_message> {};
struct message_state
    : select_extension<"message_state", state_observed_of_item, structured_message> {};

} // namespace stepmap::mim
