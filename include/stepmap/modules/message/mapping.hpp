#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/foundation_representation/arm.hpp>
#include <stepmap/modules/message/arm.hpp>
#include <stepmap/modules/product_identification/arm.hpp>

namespace stepmap {

namespace detail {
// The standard indexes `items`, but that is a set; the items are told apart by their names.
inline constexpr const char* to_content =
    "representation representation.items[i] -> representation_item";
inline constexpr const char* to_content_text =
    "representation_item => descriptive_representation_item "
    "descriptive_representation_item.description";

inline constexpr const char* defining_organization =
    "structured_message = message_organization message_organization <* organization_item "
    "organization_item <- applied_organization_assignment.items[i] "
    "applied_organization_assignment <= organization_assignment";
inline constexpr const char* defining_person =
    "structured_message = message_person_and_organization "
    "message_person_and_organization <* person_and_organization_item "
    "person_and_organization_item <- applied_person_and_organization_assignment.items[i] "
    "applied_person_and_organization_assignment <= person_and_organization_assignment";
inline constexpr const char* to_assigned_organization =
    "organization_assignment.assigned_organization -> organization";
inline constexpr const char* to_assigned_person =
    "person_and_organization_assignment.assigned_person_and_organization -> "
    "person_and_organization";
} // namespace detail

// 'identifer' is the standard's spelling, and the only one attested.
template <>
struct mapping<arm::Content_item> {
    using object = arm::Content_item;
    static constexpr auto clauses = clauses_of(
        element("representation {representation.context_of_items -> representation_context "
                "representation_context.context_type = 'message content item'}"),
        precedes<arm::Representation>(),
        map<&object::item_identifier>(
            {detail::to_content,
             "{(representation_item.name = 'message content item identifer') "
             "(representation_item.name = 'message content item identifier')}",
             detail::to_content_text}),
        map<&object::item_type>({detail::to_content,
                                 "{representation_item.name = 'message content item type'}",
                                 detail::to_content_text}),
        map<&object::access_comment>(
            {detail::to_content, "{representation_item.name = 'message content access comment'}",
             detail::to_content_text}),
        fill("representation.name = ''"), fill("representation_context.context_identifier = ''"),
        unshared("descriptive_representation_item"));
};

template <>
struct mapping<arm::Message> {
    using object = arm::Message;
    static constexpr auto clauses = clauses_of(
        element({"structured_message <= product {", conventions::to_category,
                 "product_category.name = 'message'}"})
            .uses_up(),
        element("structured_message").tolerated("it is not in the category 'message'"),
        precedes<arm::Product>(), map<&object::id>("structured_message <= product product.id"),
        map<&object::message_type>("structured_message <= product product.name"),
        map<&object::contains>(
            "structured_message <- containing_message.items[i] "
            "containing_message.assigned_group -> message_contents_group "
            "message_contents_group <- message_contents_assignment.assigned_group "
            "message_contents_assignment.items[i] -> representation"),
        map<&object::defined_by>({detail::defining_organization, detail::to_assigned_organization}),
        map<&object::defined_by>({detail::defining_person, detail::to_assigned_person}),
        map<&object::purpose>("structured_message <= product product.description"),
        fill("product.frame_of_reference[i] -> product_context "
             "product_context.discipline_type = 'message'"),
        fill("organization_assignment.role -> organization_role "
             "organization_role.name = 'message definer'"),
        fill("person_and_organization_assignment.role -> person_and_organization_role "
             "person_and_organization_role.name = 'message definer'"),
        fill("group.name = ''"), unshared("message_contents_group"), conventions::unnamed_context,
        conventions::in_application_context, conventions::default_application);
};

// The standard maps `relating` to related_product, like `related`; that is a misprint.
template <>
struct mapping<arm::Message_relationship> {
    using object = arm::Message_relationship;
    static constexpr auto clauses =
        clauses_of(element("message_relationship <= product_relationship"),
                   map<&object::relating>("message_relationship <= product_relationship "
                                          "product_relationship.relating_product -> product"),
                   map<&object::related>("message_relationship <= product_relationship "
                                         "product_relationship.related_product -> product"),
                   map<&object::relation_type>(
                       "message_relationship <= product_relationship product_relationship.name"),
                   fill("product_relationship.id = ''"));
};

} // namespace stepmap
