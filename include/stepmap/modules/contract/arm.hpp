#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>

#include <string>

namespace stepmap::arm {

using contract_item = extensible_select<"contract_item">;

/// An agreement.
struct Contract {
    std::string id{};
    std::string purpose{};
    std::string kind{};
    STEPMAP_ENTITY(Contract, id, purpose, kind);
};

/// What falls under a contract.
struct Contract_assignment {
    ref<Contract> assigned_contract{};
    set<contract_item, 1> items{};
    STEPMAP_ENTITY(Contract_assignment, assigned_contract, items);
};

/// A link between two contracts.
struct Contract_relationship {
    ref<Contract> relating_contract{};
    ref<Contract> related_contract{};
    STEPMAP_ENTITY(Contract_relationship, relating_contract, related_contract);
};

} // namespace stepmap::arm
