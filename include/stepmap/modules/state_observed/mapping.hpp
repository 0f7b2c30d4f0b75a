#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/state_observed/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::State> {
    using object = arm::State;
    static constexpr auto clauses =
        clauses_of(element("state_observed"), map<&object::name>("state_observed.name"),
                   map<&object::description>("state_observed.description"));
};

template <>
struct mapping<arm::State_observed> {
    static constexpr auto clauses = clauses_of(element("state_observed !{=> state_predicted}"));
};

template <>
struct mapping<arm::State_predicted> {
    static constexpr auto clauses = clauses_of(element("state_predicted <= state_observed"));
};

template <>
struct mapping<arm::State_role> {
    using object = arm::State_role;
    static constexpr auto clauses =
        clauses_of(element("state_observed_role"), map<&object::name>("state_observed_role.name"),
                   map<&object::description>("state_observed_role.description"));
};

template <>
struct mapping<arm::Applied_state_assignment> {
    using object = arm::Applied_state_assignment;
    static constexpr auto clauses =
        clauses_of(element("applied_state_observed_assignment <= state_observed_assignment"),
                   map<&object::described_state>(
                       "state_observed_assignment.assigned_state_observed -> state_observed"),
                   map<&object::assigned_to>(
                       "applied_state_observed_assignment.items[i] -> state_observed_of_item")
                       .one_object_per_item(),
                   map<&object::role>("state_observed_assignment.role -> state_observed_role"));
};

} // namespace stepmap
