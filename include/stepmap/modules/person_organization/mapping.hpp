#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/person_organization/arm.hpp>
#include <stepmap/modules/person_organization/detail/address_hook.hpp>

namespace stepmap {

template <>
struct mapping<arm::Organization> {
    using object = arm::Organization;
    static constexpr auto clauses =
        clauses_of(element("organization"), map<&object::id>("organization.id"),
                   map<&object::name>("organization.name"));
};

template <>
struct mapping<arm::Organization_relationship> {
    using object = arm::Organization_relationship;
    static constexpr auto clauses =
        clauses_of(element("organization_relationship"),
                   map<&object::relation_type>("organization_relationship.name"),
                   map<&object::description>("organization_relationship.description"),
                   map<&object::relating_organization>(
                       "organization_relationship.relating_organization -> organization"),
                   map<&object::related_organization>(
                       "organization_relationship.related_organization -> organization"));
};

template <>
struct mapping<arm::Person> {
    using object = arm::Person;
    static constexpr auto clauses =
        clauses_of(element("person"), map<&object::last_name>("person.last_name"),
                   map<&object::first_name>("person.first_name"),
                   map<&object::middle_names>("person.middle_names[i]"),
                   map<&object::prefix_titles>("person.prefix_titles[i]"),
                   map<&object::suffix_titles>("person.suffix_titles[i]"),
                   fill("person.id").numbered("person-"));
};

template <>
struct mapping<arm::Person_in_organization> {
    using object = arm::Person_in_organization;
    static constexpr auto clauses = clauses_of(
        element("person_and_organization"),
        map<&object::concerned_person>("person_and_organization.the_person -> person"),
        map<&object::containing_organization>(
            "person_and_organization.the_organization -> organization"),
        map<&object::role>({"person_and_organization", conventions::to_name}).empty_is_unset());
};

template <>
struct mapping<arm::Address> {
    using object = arm::Address;
    static constexpr auto clauses = clauses_of(
        element("address"), map<&object::name>({"address", conventions::to_name}),
        map<&object::street_number>("address.street_number"),
        map<&object::street>("address.street"), map<&object::postal_box>("address.postal_box"),
        map<&object::town>("address.town"), map<&object::region>("address.region"),
        map<&object::postal_code>("address.postal_code"), map<&object::country>("address.country"),
        map<&object::internal_location>("address.internal_location"),
        map<&object::facsimile_number>("address.facsimile_number"),
        map<&object::telephone_number>("address.telephone_number"),
        map<&object::electronic_mail_address>("address.electronic_mail_address"),
        map<&object::telex_number>("address.telex_number"),
        map<&object::url>({"address", conventions::to_id}));
};

template <>
struct mapping<arm::Address_assignment> {
    using object = arm::Address_assignment;
    static constexpr auto clauses = clauses_of(
        element("person_and_organization_address <= [personal_address] [organizational_address]")
            .hooked(detail::address_hook),
        element("organizational_address"),
        map<&object::address_type>("organizational_address.description"),
        map<&object::assigned_address>("IDENTICAL MAPPING"),
        map<&object::located_person_organizations>(
            "organizational_address !{=> person_and_organization_address} "
            "organizational_address.organizations[i] -> organization"),
        map<&object::located_person_organizations>(
            "person_and_organization_address <= personal_address "
            "personal_address.people[i] -> person "
            "person <- person_and_organization.the_person")
            .hooked(detail::address_hook)
            .implied(),
        fill("person_and_organization_address.people[i] -> person")
            .with<&object::located_person_organizations,
                  &arm::Person_in_organization::concerned_person>(),
        fill("person_and_organization_address.organizations[i] -> organization")
            .with<&object::located_person_organizations,
                  &arm::Person_in_organization::containing_organization>());
};

} // namespace stepmap
