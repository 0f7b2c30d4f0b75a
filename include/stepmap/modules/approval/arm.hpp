#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/date_time/arm.hpp>
#include <stepmap/modules/person_organization/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using approval_item = extensible_select<"approval_item">;

/// Where an approval stands.
struct Approval_status {
    std::string status_name{}; ///< Free text, such as 'approved'.
    STEPMAP_ENTITY(Approval_status, status_name);
};

/// A formal judgement on some data.
struct Approval {
    ref<Approval_status> status{};
    std::string purpose{};
    std::optional<date_or_date_time_select> planned_date{};
    std::optional<date_or_date_time_select> actual_date{};
    STEPMAP_ENTITY(Approval, status, purpose, planned_date, actual_date);
};

/// What an approval covers.
struct Approval_assignment {
    ref<Approval> assigned_approval{};
    set<approval_item, 1> items{};
    std::optional<std::string> role{};
    STEPMAP_ENTITY(Approval_assignment, assigned_approval, items, role);
};

/// A link between two approvals.
struct Approval_relationship {
    std::string
        relation_type{}; ///< Such as 'decomposition', 'dependency', 'precedence' or 'sequence'.
    std::optional<std::string> description{};
    ref<Approval> relating_approval{};
    ref<Approval> related_approval{}; ///< The dependent one.
    STEPMAP_ENTITY(Approval_relationship, relation_type, description, relating_approval,
                   related_approval);
};

/// Who signed an approval, and when.
struct Approving_person_organization {
    organization_or_person_in_organization_select person_organization{};
    std::optional<date_or_date_time_select> approval_date{};
    ref<Approval> authorized_approval{};
    std::optional<std::string> role{};
    STEPMAP_ENTITY(Approving_person_organization, person_organization, approval_date,
                   authorized_approval, role);
};

} // namespace stepmap::arm
