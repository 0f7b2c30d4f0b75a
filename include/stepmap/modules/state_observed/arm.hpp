#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using state_of_item = extensible_select<"state_of_item">;

/// A condition. A file has no mark for the plain kind, which reads back as `State_observed`.
struct State {
    std::string name{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(State, name, description);
};

/// An actual state.
struct State_observed {
    std::string name{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<State>>;
    STEPMAP_ENTITY(State_observed, name, description);
};

/// A forecast state.
struct State_predicted {
    std::string name{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<State>>;
    STEPMAP_ENTITY(State_predicted, name, description);
};

/// The way in which something is in a state.
struct State_role {
    std::string name{};
    std::optional<std::string> description{};
    STEPMAP_ENTITY(State_role, name, description);
};

/// One thing in one state.
struct Applied_state_assignment {
    ref<State> described_state{};
    state_of_item assigned_to{};
    ref<State_role> role{};
    STEPMAP_ENTITY(Applied_state_assignment, described_state, assigned_to, role);
};

} // namespace stepmap::arm
