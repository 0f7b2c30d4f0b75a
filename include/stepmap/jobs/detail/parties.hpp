#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/jobs/detail/reuse.hpp>
#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/jobs/party.hpp>
#include <stepmap/modules/person_organization/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::detail {

/// The model's own person and organization of those names, which are added where it has none.
inline arm::organization_or_person_in_organization_select find_or_add_party(arm::objects& model,
                                                                            const party& who) {
    if (trimmed(who.organization).empty() && trimmed(who.last_name).empty())
        refuse("missing-value", "a party needs an organization or a last name");
    const auto is_company = [&](const std::optional<arm::Organization>& next) {
        return next && tidy(next->name) == tidy(who.organization);
    };
    const auto is_person = [&](const std::optional<arm::Person>& next) {
        return next && tidy(next->last_name) == tidy(who.last_name) &&
               tidy(next->first_name) == tidy(who.first_name);
    };
    const bool has_name = !joined({who.last_name, who.first_name}).empty();
    if (const auto member = find_last<arm::Person_in_organization>(model, [&](const auto& next) {
            return has_name &&
                   is_person(arm::try_read<arm::Person>(model, next.concerned_person)) &&
                   is_company(
                       arm::try_read<arm::Organization>(model, next.containing_organization));
        }))
        return member;
    const auto known = find_last<arm::Organization>(model, is_company);
    const auto company = known ? known : model.add(arm::Organization{.name = who.organization});
    if (!has_name)
        return company;
    // One of that name in another organization may be someone else.
    auto person = find_last<arm::Person>(model, is_person);
    if (!arm::lookup(model).users_of<arm::Person_in_organization>(person).empty())
        person = {};
    const auto first_name = who.first_name.empty() ? std::nullopt : std::optional(who.first_name);
    return model.add(arm::Person_in_organization{
        person ? person : model.add(arm::Person{who.last_name, first_name}), company});
}

inline party party_of(const arm::objects& model, arm::any_ref object) {
    const auto member = arm::try_read<arm::Person_in_organization>(model, object);
    const arm::Person person =
        (member ? arm::try_read<arm::Person>(model, member->concerned_person) : std::nullopt)
            .value_or(arm::Person{});
    const auto company = arm::try_read<arm::Organization>(
        model, member ? arm::any_ref(member->containing_organization) : object);
    return {company ? company->name : "", person.last_name, person.first_name.value_or("")};
}

} // namespace stepmap::detail
