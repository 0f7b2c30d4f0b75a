#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/work_request/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Work_request> {
    using object = arm::Work_request;
    static constexpr auto clauses =
        clauses_of(element("versioned_action_request"),
                   map<&object::request_id>("versioned_action_request.id"),
                   map<&object::version_id>("versioned_action_request.version").empty_is_unset(),
                   map<&object::description>("versioned_action_request.description"),
                   map<&object::purpose>("versioned_action_request.purpose"));
};

template <>
struct mapping<arm::Work_request_status> {
    using object = arm::Work_request_status;
    static constexpr auto clauses = clauses_of(
        element("action_request_status"), map<&object::status>("action_request_status.status"),
        map<&object::work_request>(
            "action_request_status.assigned_request -> versioned_action_request"));
};

template <>
struct mapping<arm::Affected_items_assignment> {
    using object = arm::Affected_items_assignment;
    static constexpr auto clauses = clauses_of(
        element("applied_action_request_assignment <= action_request_assignment"),
        element("change_request").spelling(), element("start_request").spelling(),
        map<&object::assigned_work_request>("action_request_assignment.assigned_action_request -> "
                                            "versioned_action_request"),
        map<&object::items>("applied_action_request_assignment.items[i] -> action_request_item"),
        map<&object::items>("change_request.items[i] -> change_request_item").spelling(),
        map<&object::items>("start_request.items[i] -> start_request_item").spelling(),
        fill("action_request_assignment role_select <- role_association.item_with_role "
             "role_association.role -> object_role object_role.name = 'scope'")
            .only_in("ap214")
            .uses_up());
};

template <>
struct mapping<arm::Activity_method_assignment> {
    using object = arm::Activity_method_assignment;
    static constexpr auto clauses =
        clauses_of(element("action_request_solution"),
                   map<&object::relation_type>({"action_request_solution", conventions::to_name})
                       .empty_is_unset(),
                   map<&object::assigned_method>("action_request_solution.method -> action_method"),
                   map<&object::associated_request>(
                       "action_request_solution.request -> versioned_action_request"));
};

template <>
struct mapping<arm::Work_request_relationship> {
    using object = arm::Work_request_relationship;
    static constexpr auto clauses =
        clauses_of(element("versioned_action_request_relationship"),
                   map<&object::relation_type>("versioned_action_request_relationship.name"),
                   map<&object::description>("versioned_action_request_relationship.description"),
                   map<&object::relating>(
                       "versioned_action_request_relationship.relating_versioned_action_request -> "
                       "versioned_action_request"),
                   map<&object::related>(
                       "versioned_action_request_relationship.related_versioned_action_request -> "
                       "versioned_action_request"),
                   fill("versioned_action_request_relationship.id = ''"));
};

} // namespace stepmap
