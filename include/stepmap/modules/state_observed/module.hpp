#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/state_observed/arm.hpp>
#include <stepmap/modules/state_observed/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1256: the part that Message needs: states, and what is in them.
struct state_observed : detail::library_module {
    static constexpr const char* name = "State_observed";
    static constexpr int part = 1256;
    static constexpr auto arm_entities =
        types<arm::State, arm::State_observed, arm::State_predicted, arm::State_role,
              arm::Applied_state_assignment>;
    static constexpr auto mim_declarations =
        types<mim::state_observed_of_item, mim::state_predicted,
              mim::applied_state_observed_assignment>;
};

} // namespace stepmap::modules
