#pragma once

#include <stepmap/modules/contract/arm.hpp>
#include <stepmap/modules/contract/mim.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1062: contracts, and what falls under them.
struct contract : detail::module_with_rules<contract> {
    static constexpr const char* name = "Contract";
    static constexpr int part = 1062;
    static constexpr auto arm_entities =
        types<arm::Contract, arm::Contract_assignment, arm::Contract_relationship>;
    static constexpr auto mim_declarations =
        types<mim::contract_relationship, mim::role_association, mim::contract_item,
              mim::applied_contract_assignment>;
};

} // namespace stepmap::modules
