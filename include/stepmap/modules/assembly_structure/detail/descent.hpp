#pragma once

#include <stepmap/modules/elemental_geometric_shape/placement.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Assemblies and their components as numbered nodes, without a cycle.
struct placed_graph {
    struct link {
        std::uint32_t to = 0;
        std::uint32_t usage = 0; ///< Its owner's number for it.
        std::optional<placement> at{};
    };
    std::vector<std::vector<link>> below; ///< For each node.
};

/// Goes depth first along every way down from some roots. There may be far more ways than links,
/// so it holds only the one that it is on.
class descent {
public:
    struct stop {
        std::uint32_t node = 0;
        const placed_graph::link* through = nullptr; ///< Null for a root.
        std::size_t depth = 0;
        std::optional<placement> in_root{};
    };

    descent(const placed_graph& graph, std::vector<std::uint32_t> roots)
        : graph_(&graph), roots_(std::move(roots)) {}

    /// Null after the last.
    const stop* next() {
        while (!way_.empty() && way_.back().taken == graph_->below[way_.back().at.node].size())
            way_.pop_back();
        if (!way_.empty()) {
            const stop& above = way_.back().at;
            const placed_graph::link& down = graph_->below[above.node][way_.back().taken++];
            way_.push_back({{down.to, &down, way_.size(),
                             above.in_root && down.at ? std::optional(*above.in_root * *down.at)
                                                      : std::nullopt}});
        } else if (roots_taken_ < roots_.size()) {
            way_.push_back({{roots_[roots_taken_++], nullptr, 0, placement()}});
        }
        return way_.empty() ? nullptr : &way_.back().at;
    }

private:
    struct level {
        stop at;
        std::size_t taken = 0;
    };

    const placed_graph* graph_;
    std::vector<std::uint32_t> roots_;
    std::size_t roots_taken_ = 0;
    std::vector<level> way_;
};

} // namespace stepmap::detail
