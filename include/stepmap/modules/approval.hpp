#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/approval/arm.hpp>
#include <stepmap/modules/approval/mapping.hpp>
#include <stepmap/modules/approval/mim.hpp>
#include <stepmap/modules/approval/rules.hpp>
#include <stepmap/modules/date_time_assignment.hpp>
#include <stepmap/modules/person_organization.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1012: approvals, their dates, and who gave them.
struct approval : application_module, detail::approval_rules {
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
