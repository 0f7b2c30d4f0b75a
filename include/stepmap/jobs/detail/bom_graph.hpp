#pragma once

#include <stepmap/jobs/bom_row.hpp>
#include <stepmap/modules/assembly_structure/detail/descent.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace stepmap::detail {

/// The views of all files of a parts list, and the usages between them.
struct bom_graph {
    struct node {
        part_facts facts{};
        std::string location{};
        arm::ref<arm::Product_view_definition> view{};
        std::uint32_t defined_by =
            0; ///< The node that has its components: itself, unless it is a followed stub.
        bool lacks_component = false; ///< One of its usages is broken, or closes a cycle.
    };

    /// A usage, or the sum of those of one component in one assembly.
    struct use {
        std::uint32_t component = 0;
        double quantity = 1; ///< NaN if unknown.
        std::string unit{};
        std::optional<double> unit_kg{};
        arm::ref<arm::Next_assembly_usage> usage{};
        std::optional<instance_id> instance{};
        std::string name{};
        std::string designator{};
        bool is_undecided = false;
    };

    std::vector<node> nodes;
    std::vector<use> uses;
    /// Their links are numbered by `uses`, and lead to where a component is defined.
    placed_graph placed;
    placed_graph summed;
    std::vector<std::uint32_t> roots;
    std::vector<std::uint32_t> children_first;
    std::size_t own_nodes =
        0; ///< Those of the model itself come first, in the order of their keys.
    std::vector<diagnostic> diagnostics;
};

} // namespace stepmap::detail
