#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/protocols/detail/item_selects/module.hpp>
#include <stepmap/protocols/detail/life_cycle/arm.hpp>

namespace stepmap::protocols::detail {

/// The modules of change and configuration management, with what attaches to them.
struct life_cycle : stepmap::detail::library_module {
    static constexpr auto uses =
        types<item_selects, modules::process_property_assignment, modules::work_order,
              modules::certification, modules::project, modules::time_interval_assignment,
              modules::configuration_effectivity, modules::product_version_relationship,
              modules::product_relationship, modules::product_replacement,
              modules::document_structure>;
    static constexpr auto arm_selects =
        types<arm::detail::plm_approval_items, arm::detail::plm_date_items,
              arm::detail::plm_person_items, arm::detail::plm_security_items,
              arm::detail::plm_classification_items, arm::detail::plm_identification_items,
              arm::detail::plm_documented_items, arm::detail::plm_contract_items,
              arm::detail::plm_state_items, arm::detail::plm_activity_items,
              arm::detail::plm_affected_items, arm::detail::plm_certification_items,
              arm::detail::plm_event_items, arm::detail::plm_interval_items,
              arm::detail::plm_project_items, arm::detail::plm_effectivity_items,
              arm::detail::plm_property_items>;
};

} // namespace stepmap::protocols::detail
