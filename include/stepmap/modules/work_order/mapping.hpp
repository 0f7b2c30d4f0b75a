#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/work_order/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Work_order> {
    using object = arm::Work_order;
    static constexpr auto clauses = clauses_of(
        element("action_directive"), map<&object::name>("action_directive.name"),
        map<&object::description>("action_directive.description"),
        map<&object::in_response_to>("action_directive.requests[i] -> versioned_action_request"),
        fill("action_directive.analysis = ''"), fill("action_directive.comment = ''"));
};

template <>
struct mapping<arm::Directed_activity> {
    using object = arm::Directed_activity;
    static constexpr auto clauses =
        clauses_of(element("directed_action <= executed_action"),
                   map<&object::directive>("directed_action.directive -> action_directive"));
};

} // namespace stepmap
