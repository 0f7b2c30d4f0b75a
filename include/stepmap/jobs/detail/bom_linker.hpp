#pragma once

#include <stepmap/express/detail/report.hpp>
#include <stepmap/jobs/detail/bom_graph.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::detail {

/// Finishes a parts list whose files are read: cuts its cycles, joins stubs to their definitions,
/// and sums quantities and masses.
class bom_linker {
public:
    bom_linker(bom_graph& graph, report& log)
        : graph_(graph), log_(log), states_(graph.nodes.size()) {}

    void run() {
        graph_.summed.below.resize(graph_.nodes.size());
        for (const std::uint32_t root : graph_.roots)
            search(root);
        for (std::uint32_t node = 0; node < graph_.nodes.size(); ++node)
            search(node);
    }

private:
    enum class state : std::uint8_t { fresh, open, done };

    /// Depth first, and from the last component, so that the reverse order is that of the file.
    void search(std::uint32_t start) {
        std::vector<std::pair<std::uint32_t, std::size_t>> way;
        const auto enter = [&](std::uint32_t node) {
            if (states_[node] != state::fresh)
                return;
            states_[node] = state::open;
            way.emplace_back(
                node, graph_.nodes[node].defined_by != node ? 1 : graph_.placed.below[node].size());
        };
        for (enter(start); !way.empty();) {
            const std::uint32_t at = way.back().first;
            if (way.back().second == 0) {
                finish(at);
                way.pop_back();
                continue;
            }
            const std::size_t number = --way.back().second;
            const std::uint32_t defined_by = graph_.nodes[at].defined_by;
            const std::uint32_t next =
                defined_by != at ? defined_by : graph_.placed.below[at][number].to;
            if (states_[next] == state::open)
                cut(at, number);
            else
                enter(next);
        }
    }

    void cut(std::uint32_t at, std::size_t number) {
        bom_graph::node& node = graph_.nodes[at];
        std::vector<placed_graph::link>& links = graph_.placed.below[at];
        log_.add({.severity = severity::warning,
                  .code = "cycle",
                  .message =
                      "'" + node.facts.id + "' would hold itself through " +
                      (links.empty() ? "the file '" + node.facts.defined_in + "'" : "other files") +
                      "; the list stops there"});
        node.lacks_component = true;
        if (std::exchange(node.defined_by, at) == at)
            links.erase(links.begin() + static_cast<std::ptrdiff_t>(number));
    }

    void finish(std::uint32_t at) {
        states_[at] = state::done;
        graph_.children_first.push_back(at);
        bom_graph::node& node = graph_.nodes[at];
        if (node.defined_by != at) {
            inherit(node.facts, graph_.nodes[node.defined_by].facts);
            node.defined_by = graph_.nodes[node.defined_by].defined_by;
        } else {
            sum_components(at);
            node.facts.is_leaf = graph_.placed.below[at].empty();
        }
        if (!node.facts.mass_kg)
            weigh(at, node.facts);
        if (node.facts.mass_kg && !std::isfinite(*node.facts.mass_kg))
            node.facts.mass_kg.reset();
        node.facts.mass_is_derived = node.facts.mass_is_derived && node.facts.mass_kg;
    }

    /// A stub keeps its names, and what it states itself.
    static void inherit(part_facts& stub, const part_facts& definition) {
        part_facts own = std::exchange(stub, definition);
        stub.id = std::move(own.id);
        stub.name = std::move(own.name);
        stub.defined_in = std::move(own.defined_in);
        stub.version = own.version.empty() ? stub.version : own.version;
        stub.volume_mm3 = stub.volume_mm3 ? stub.volume_mm3 : own.volume_mm3;
        stub.area_mm2 = stub.area_mm2 ? stub.area_mm2 : own.area_mm2;
        stub.centroid_mm = stub.centroid_mm ? stub.centroid_mm : own.centroid_mm;
        if (stub.material.empty() && !stub.density_kg_m3) {
            stub.material = std::move(own.material);
            stub.material_description = std::move(own.material_description);
            stub.density_kg_m3 = own.density_kg_m3;
        }
        if (own.mass_kg) {
            stub.mass_kg = own.mass_kg;
            stub.mass_is_derived = false;
        }
    }

    void sum_components(std::uint32_t at) {
        std::map<std::pair<std::uint32_t, std::string>, std::size_t> sums;
        for (placed_graph::link& link : graph_.placed.below[at]) {
            const bom_graph::use one = graph_.uses[link.usage];
            link.to = graph_.nodes[one.component].defined_by;
            const auto [place, is_new] =
                sums.try_emplace({one.component, one.unit}, graph_.uses.size());
            if (is_new) {
                graph_.summed.below[at].push_back(
                    {link.to, static_cast<std::uint32_t>(place->second)});
                graph_.uses.push_back({one.component, 0, one.unit, one.unit_kg});
            }
            graph_.uses[place->second].quantity += one.quantity;
            graph_.uses[place->second].is_undecided |= one.is_undecided;
        }
    }

    /// A part with an insert has components and a body of its own, whose share is not stated.
    [[nodiscard]] bool has_own_body(std::uint32_t at, const part_facts& facts) const {
        constexpr double leeway = 0.01;
        if (!facts.volume_mm3 || !facts.density_kg_m3)
            return false;
        double volume = 0;
        for (const placed_graph::link& link : graph_.summed.below[at])
            volume += graph_.uses[link.usage].quantity *
                      graph_.nodes[graph_.uses[link.usage].component].facts.volume_mm3.value_or(0);
        return !(std::abs(volume - *facts.volume_mm3) <= leeway * *facts.volume_mm3);
    }

    void weigh(std::uint32_t at, part_facts& facts) const {
        constexpr double cubic_millimetres = 1e9; // In a cubic metre.
        const std::uint32_t whole = graph_.nodes[at].defined_by;
        if (graph_.nodes[whole].lacks_component)
            return;
        if (facts.is_leaf) {
            facts.mass_is_derived =
                facts.volume_mm3 && facts.density_kg_m3 && *facts.density_kg_m3 > 0;
            if (facts.mass_is_derived)
                facts.mass_kg = *facts.volume_mm3 * *facts.density_kg_m3 / cubic_millimetres;
            return;
        }
        if (has_own_body(whole, facts))
            return log_.add(
                {.severity = severity::warning,
                 .code = "doubtful-number",
                 .message =
                     "'" + facts.id +
                     "' has a density, and a volume that is not that of its components; its mass is unknown"});
        double total = 0;
        for (const placed_graph::link& link : graph_.summed.below[whole]) {
            const bom_graph::use& amount = graph_.uses[link.usage];
            const part_facts& component = graph_.nodes[amount.component].facts;
            const std::optional<double> each =
                amount.unit.empty() ? component.mass_kg : amount.unit_kg;
            if (!each || amount.quantity < 0)
                return;
            total += amount.quantity * *each;
            facts.mass_is_derived =
                facts.mass_is_derived || (amount.unit.empty() && component.mass_is_derived);
        }
        facts.mass_kg = total;
    }

    bom_graph& graph_;
    report& log_;
    std::vector<state> states_;
};

} // namespace stepmap::detail
