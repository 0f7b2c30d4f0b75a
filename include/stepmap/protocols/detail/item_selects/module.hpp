#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/protocols/detail/item_selects/arm.hpp>

namespace stepmap::protocols::detail {

struct item_selects : stepmap::detail::library_module {
    static constexpr auto uses =
        types<modules::assembly_structure, modules::classification_assignment, modules::contract,
              modules::document_assignment, modules::envelope, modules::external_properties>;
    static constexpr auto arm_selects =
        types<arm::detail::pdm_approval_items, arm::detail::pdm_date_items,
              arm::detail::pdm_person_items, arm::detail::pdm_security_items,
              arm::detail::pdm_classification_items, arm::detail::pdm_identification_items,
              arm::detail::pdm_documented_items, arm::detail::pdm_contract_items,
              arm::detail::pdm_state_items, arm::detail::pdm_property_items,
              arm::detail::pdm_located_items>;
    static constexpr auto extends = types<arm::Message>;
};

} // namespace stepmap::protocols::detail
