#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/person_organization/module.hpp>

#include <cstddef>

namespace stepmap::detail {

template <>
struct rules_of<modules::person_organization> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Address>()) {
            const arm::Address a = model.read(object);
            if (!(a.street_number || a.street || a.postal_box || a.town || a.region ||
                  a.postal_code || a.country || a.internal_location || a.facsimile_number ||
                  a.telephone_number || a.electronic_mail_address || a.telex_number))
                rules.broken(object, "Address.WR1", "it needs a value beside name and url");
        }
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        for (const mim::instance& person : file.all<mim::person>())
            if (!person.get<mim::person, "last_name">().is_set() &&
                !person.get<mim::person, "first_name">().is_set())
                rules.broken(person, "person.WR1", "it has neither a last nor a first name");
        one_name<mim::person_and_organization>(file, "person_and_organization.WR1", rules);
        one_description<mim::person_and_organization>(file, "person_and_organization.WR2", rules);
        for (const mim::instance& address : file.all<mim::person_and_organization_address>())
            if (count_employments(address) != 1)
                rules.broken(address, "person_and_organization_address.WR1",
                             "exactly one person_and_organization must join its one person to "
                             "its one organization");
    }

private:
    static std::size_t count_employments(const mim::instance& address) {
        const auto people = address.get<mim::personal_address, "people">().targets();
        const auto employers =
            address.get<mim::organizational_address, "organizations">().targets();
        if (people.size() != 1 || employers.size() != 1)
            return 0;
        std::size_t count = 0;
        for (const mim::instance& job :
             people[0].used_in<mim::person_and_organization, "the_person">())
            if (job.get<mim::person_and_organization, "the_organization">().target() ==
                employers[0])
                ++count;
        return count;
    }
};

} // namespace stepmap::detail
