#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/contract/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Contract> {
    using object = arm::Contract;
    static constexpr auto clauses =
        clauses_of(element("contract"), map<&object::id>("contract.name"),
                   map<&object::purpose>("contract.purpose"),
                   map<&object::kind>("contract.kind -> contract_type contract_type.description"));
};

template <>
struct mapping<arm::Contract_assignment> {
    using object = arm::Contract_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_contract_assignment <= contract_assignment"),
        map<&object::assigned_contract>("contract_assignment.assigned_contract -> contract"),
        map<&object::items>("applied_contract_assignment.items[i] -> contract_item"));
};

template <>
struct mapping<arm::Contract_relationship> {
    using object = arm::Contract_relationship;
    static constexpr auto clauses = clauses_of(
        element("contract_relationship"),
        map<&object::relating_contract>("contract_relationship.relating_contract -> contract"),
        map<&object::related_contract>("contract_relationship.related_contract -> contract"),
        fill("contract_relationship.id = ''"), fill("contract_relationship.name = ''"));
};

} // namespace stepmap
