#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A company, an authority, or a part of one.
struct Organization {
    std::optional<std::string> id{};
    std::string name{};
    STEPMAP_ENTITY(Organization, id, name);
};

/// A link between two organizations.
struct Organization_relationship {
    std::string relation_type{}; ///< Such as 'hierarchy', 'legal succession' or 'reorganization'.
    std::optional<std::string> description{};
    ref<Organization> relating_organization{}; ///< The parent or predecessor.
    ref<Organization> related_organization{};
    STEPMAP_ENTITY(Organization_relationship, relation_type, description, relating_organization,
                   related_organization);
};

/// An individual.
struct Person {
    std::string last_name{};
    std::optional<std::string> first_name{};
    optional_list<std::string> middle_names{};
    optional_list<std::string> prefix_titles{};
    optional_list<std::string> suffix_titles{};
    STEPMAP_ENTITY(Person, last_name, first_name, middle_names, prefix_titles, suffix_titles);
};

/// A person in a function within an organization.
struct Person_in_organization {
    ref<Person> concerned_person{};
    ref<Organization> containing_organization{};
    std::string role{};
    STEPMAP_ENTITY(Person_in_organization, concerned_person, containing_organization, role);
};

using organization_or_person_in_organization_select = select<Organization, Person_in_organization>;

/// Where someone can be reached. It needs a value beside `name` and `url`.
struct Address {
    std::optional<std::string> name{};
    std::optional<std::string> street_number{};
    std::optional<std::string> street{};
    std::optional<std::string> postal_box{};
    std::optional<std::string> town{};
    std::optional<std::string> region{};
    std::optional<std::string> postal_code{};
    std::optional<std::string> country{};
    std::optional<std::string> internal_location{};
    std::optional<std::string> facsimile_number{};
    std::optional<std::string> telephone_number{};
    std::optional<std::string> electronic_mail_address{};
    std::optional<std::string> telex_number{};
    std::optional<std::string> url{};
    STEPMAP_ENTITY(Address, name, street_number, street, postal_box, town, region, postal_code,
                   country, internal_location, facsimile_number, telephone_number,
                   electronic_mail_address, telex_number, url);
};

/// Who is found at an address.
struct Address_assignment {
    std::optional<std::string> address_type{};
    ref<Address> assigned_address{};
    set<organization_or_person_in_organization_select, 1> located_person_organizations{};
    STEPMAP_ENTITY(Address_assignment, address_type, assigned_address,
                   located_person_organizations);
};

} // namespace stepmap::arm
