#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/activity/arm.hpp>
#include <stepmap/modules/conventions.hpp>

namespace stepmap {

template <>
struct mapping<arm::Activity> {
    using object = arm::Activity;
    static constexpr auto clauses = clauses_of(
        element("executed_action <= action"),
        map<&object::id>({"action", conventions::to_id}).empty_is_unset(),
        map<&object::name>("action.name"), map<&object::description>("action.description"),
        map<&object::chosen_method>("action.chosen_method -> action_method"));
};

template <>
struct mapping<arm::Activity_relationship> {
    using object = arm::Activity_relationship;
    static constexpr auto clauses =
        clauses_of(element("action_relationship"), map<&object::name>("action_relationship.name"),
                   map<&object::description>("action_relationship.description"),
                   map<&object::relating_activity>(
                       "action_relationship.relating_action -> action => executed_action")
                       .often_foreign(),
                   map<&object::related_activity>(
                       "action_relationship.related_action -> action => executed_action")
                       .often_foreign());
};

template <>
struct mapping<arm::Activity_status> {
    using object = arm::Activity_status;
    static constexpr auto clauses = clauses_of(
        element("action_status"),
        map<&object::assigned_activity>("action_status.assigned_action -> executed_action"),
        map<&object::status>("action_status.status"));
};

// AP203 tells the role by the entity.
template <>
struct mapping<arm::Applied_activity_assignment> {
    using object = arm::Applied_activity_assignment;
    static constexpr auto clauses =
        clauses_of(element("applied_action_assignment <= action_assignment"),
                   element("change").spelling(), element("start_work").spelling(),
                   map<&object::assigned_activity>(
                       "action_assignment.assigned_action -> action => executed_action")
                       .often_foreign(),
                   map<&object::items>("applied_action_assignment.items[i] -> action_items"),
                   map<&object::items>("change.items[i] -> work_item").spelling(),
                   map<&object::items>("start_work.items[i] -> work_item").spelling(),
                   map<&object::role>({"applied_action_assignment", conventions::to_role_name})
                       .empty_is_unset(),
                   map<&object::role>({"action_assignment !{=> applied_action_assignment}",
                                       conventions::to_role_name})
                       .spelling()
                       .read_only(),
                   map<&object::role>("change").means("change").spelling().fallback(),
                   map<&object::role>("start_work").means("start work").spelling().fallback(),
                   fill("object_role.description = 'activity element'").only_in("ap214"));
};

} // namespace stepmap
