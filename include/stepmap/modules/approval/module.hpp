#pragma once

#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/approval/mim.hpp>
#include <stepmap/modules/date_time_assignment/module.hpp>
#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/person_organization/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1012: approvals, their dates, and who gave them.
struct approval : detail::module_with_rules<approval> {
    static constexpr const char* name = "Approval";
    static constexpr int part = 1012;
    static constexpr auto uses = types<person_organization, date_time_assignment>;
    static constexpr auto arm_entities =
        types<arm::Approval_status, arm::Approval, arm::Approval_assignment,
              arm::Approval_relationship, arm::Approving_person_organization>;
    static constexpr auto mim_declarations =
        types<mim::approval_date_time, mim::approval_relationship, mim::role_association,
              mim::approval_item, mim::date_item_approval, mim::date_and_time_item_approval,
              mim::applied_approval_assignment>;
};

} // namespace stepmap::modules
