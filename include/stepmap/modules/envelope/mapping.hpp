#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/envelope/module.hpp>
#include <stepmap/modules/product_identification/arm.hpp>

namespace stepmap {

// docs/standards/envelope.md gives the reason for each departure from the printed paths.
template <>
struct mapping<arm::Envelope> {
    using object = arm::Envelope;
    static constexpr auto clauses = clauses_of(
        element({"[envelope <= product {", conventions::to_category,
                 "product_category.name = 'envelope'}] [envelope <= characterized_object]"})
            .uses_up()
            .at("5.1.5"),
        element("envelope").tolerated("it is not in the category 'envelope'"),
        precedes<arm::Product>(),
        map<&object::acknowledge>(
            "[envelope <= product product.name] [envelope <= characterized_object]")
            .empty_is_unset()
            .at("5.1.5.1"),
        map<&object::id>("[envelope <= product product.id] [envelope <= characterized_object]")
            .at("5.1.5.2"),
        map<&object::wrapping>(
            "envelope <= product product <- product_relationship.relating_product "
            "product_relationship !{=> envelope_relationship} "
            "product_relationship.related_product -> product => structured_message")
            .at("5.1.5.3"),
        fill("characterized_object.name = ''"),
        fill("product.frame_of_reference[i] -> product_context "
             "product_context.discipline_type = 'envelope'"),
        fill("product_relationship.id = ''"), fill("product_relationship.name = 'wrapping'"),
        conventions::unnamed_context, conventions::in_application_context,
        conventions::default_application);
};

template <>
struct mapping<arm::Envelope_relationship> {
    using object = arm::Envelope_relationship;
    static constexpr auto clauses = clauses_of(
        element("envelope_relationship <= product_relationship").at("5.1.6"),
        map<&object::related>("envelope_relationship <= product_relationship "
                              "product_relationship.related_product -> product => envelope")
            .at("5.1.6.1"),
        map<&object::relating>("envelope_relationship <= product_relationship "
                               "product_relationship.relating_product -> product => envelope")
            .at("5.1.6.2"),
        map<&object::relation_type>("product_relationship.name").empty_is_unset().at("5.1.6.3"),
        fill("product_relationship.id = ''"));
};

template <>
struct mapping<arm::Approval_assignment, modules::envelope> {
    using object = arm::Approval_assignment;
    static constexpr auto clauses = clauses_of(
        map<&object::items>("applied_approval_assignment.items[i] -> approval_item "
                            "approval_item *> envelope_approval envelope_approval = envelope")
            .at("5.1.1.1"));
};

template <>
struct mapping<arm::Date_or_date_time_assignment, modules::envelope> {
    using object = arm::Date_or_date_time_assignment;
    static constexpr auto clauses = clauses_of(
        map<&object::items>("applied_date_assignment.items[i] -> date_item "
                            "date_item *> envelope_date envelope_date = envelope")
            .at("5.1.2.1"),
        map<&object::items>("applied_date_and_time_assignment.items[i] -> date_and_time_item "
                            "date_and_time_item *> envelope_date_and_time "
                            "envelope_date_and_time = envelope")
            .at("5.1.2.1"));
};

template <>
struct mapping<arm::Organization_or_person_in_organization_assignment, modules::envelope> {
    using object = arm::Organization_or_person_in_organization_assignment;
    static constexpr auto clauses = clauses_of(
        map<&object::items>("applied_organization_assignment.items[i] -> organization_item "
                            "organization_item *> envelope_organization_item "
                            "envelope_organization_item = envelope")
            .at("5.1.3.1"),
        map<&object::items>("applied_person_and_organization_assignment.items[i] -> "
                            "person_and_organization_item "
                            "person_and_organization_item *> envelope_person_organization_item "
                            "envelope_person_organization_item = envelope")
            .at("5.1.3.1"));
};

// The version and the view on the way are carriers, and no objects. The module's general path also
// reads a property that hangs on the envelope itself.
template <>
struct mapping<arm::Assigned_property, modules::envelope> {
    using object = arm::Assigned_property;
    static constexpr auto clauses = clauses_of(
        map<&object::described_element>(
            "property_definition property_definition.definition -> characterized_definition "
            "characterized_definition = characterized_product_definition "
            "characterized_product_definition = product_definition "
            "product_definition.formation -> product_definition_formation "
            "product_definition_formation.of_product -> product => envelope")
            .preferred()
            .often_foreign()
            .at("5.1.4.1"),
        fill("product_definition_formation.id = ''"), fill("product_definition.id = ''"),
        fill("product_definition.frame_of_reference -> product_definition_context "
             "product_definition_context.life_cycle_stage = ''"),
        conventions::unnamed_context, conventions::in_application_context,
        conventions::default_application);
};

} // namespace stepmap
