#pragma once

#include <stepmap/express/diagnostic.hpp>
#include <stepmap/jobs/part_facts.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/elemental_geometric_shape/placement.hpp>

#include <cstddef>
#include <optional>
#include <string>

namespace stepmap {

/// One line of a parts list. The facts are those of one piece.
struct bom_row : part_facts {
    std::size_t level = 0;            ///< 0 for a root, and in totals.
    std::optional<double> quantity{}; ///< Unset where the file gives a text, or it overflows.
    std::string unit{};               ///< Empty for a count.
    /// It has effectivities that the filter does not ask about, or whose dates are not known.
    bool is_undecided = false;

    std::string
        location{}; ///< Of the followed file that `view` and `usage` are in; empty for the model.
    arm::ref<arm::Product_view_definition> view{};

    // Only an occurrence has these.
    arm::ref<arm::Next_assembly_usage> usage{};
    std::optional<instance_id> usage_instance{};
    std::string usage_name{};
    std::string designator{};
    /// In the root's coordinates. Unset if that of some usage on the way is unknown.
    std::optional<stepmap::placement> placement{};
};

} // namespace stepmap
