#pragma once

#include <stepmap/jobs/detail/bom_file.hpp>
#include <stepmap/jobs/detail/bom_follower.hpp>
#include <stepmap/jobs/detail/bom_linker.hpp>
#include <stepmap/jobs/detail/design_choice.hpp>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace stepmap {

namespace detail {

inline std::vector<std::uint32_t> definitions_of_roots(const bom_graph& graph) {
    std::vector<std::uint32_t> found;
    found.reserve(graph.roots.size());
    for (const std::uint32_t root : graph.roots)
        found.push_back(graph.nodes[root].defined_by);
    return found;
}

inline void take_node(bom_row& row, const bom_graph::node& node, double quantity,
                      const std::string& unit) {
    static_cast<part_facts&>(row) = node.facts;
    row.location = node.location;
    row.view = node.view;
    row.quantity = std::isfinite(quantity) ? std::optional(quantity) : std::nullopt;
    row.unit = unit;
}

bom_walk::bom_walk(std::shared_ptr<const bom_graph> graph, bool tells_places)
    : graph_(std::move(graph)),
      way_(tells_places ? graph_->placed : graph_->summed, definitions_of_roots(*graph_)),
      tells_places_(tells_places) {}

bool bom_walk::next(bom_row& row) {
    const descent::stop* at = way_.next();
    if (at == nullptr)
        return false;
    const bom_graph::use whole{.component =
                                   at->through == nullptr ? graph_->roots[roots_taken_++] : 0};
    const bom_graph::use& use = at->through != nullptr ? graph_->uses[at->through->usage] : whole;
    take_node(row, graph_->nodes[use.component], use.quantity, use.unit);
    row.level = at->depth;
    row.is_undecided = use.is_undecided;
    row.usage = use.usage;
    row.usage_instance = use.instance;
    row.usage_name = use.name;
    row.designator = use.designator;
    row.placement = tells_places_ && at->in_root && is_finite(at->in_root->matrix()) ? at->in_root
                                                                                     : std::nullopt;
    return true;
}

inline void note_stubs(const bom_file& file, report& log) {
    if (!file.stubs.empty())
        log.add({.severity = severity::note,
                 .code = "not-followed",
                 .message = "the list may not be whole: other files, such as '" +
                            file.stubs[0].file.name + "', define " +
                            std::to_string(file.stubs.size()) +
                            " of its parts, and are not followed"});
}

} // namespace detail

bill_of_materials::bill_of_materials(const arm::objects& model, const bom_options& options) {
    if (options.root)
        (void)model.read(options.root);
    if (options.filter.date && !options.filter.date->day().ok())
        detail::refuse("invalid-date", "the date of the filter does not exist");
    const auto graph = std::make_shared<detail::bom_graph>();
    detail::report log;
    const detail::design_choice chosen =
        options.filter.configuration
            ? detail::choose_design(model, options.filter.configuration, options.root)
            : detail::design_choice{.root = options.root};
    const detail::bom_file first(model, "", options.filter, chosen.designs, *graph, log);
    graph->own_nodes = graph->nodes.size();
    graph->roots = chosen.root ? std::vector{first.node_of(chosen.root)} : first.roots();
    if (options.follow != nullptr)
        detail::bom_follower(*graph, options, log).run(first);
    else
        detail::note_stubs(first, log);
    detail::bom_linker(*graph, log).run();
    graph->diagnostics = log.take();
    graph_ = graph;
}

std::vector<bom_row> bill_of_materials::totals() const {
    // Stubs in several files may name one part. Parts of different files are never merged by id.
    using identity = std::tuple<std::uint32_t, std::string, std::string, std::string>;
    std::map<identity, std::size_t> places;
    struct total {
        std::uint32_t use;
        double quantity = 0;
        bool is_undecided = false;
    };
    std::vector<total> sums;
    std::vector<std::optional<double>> copies(graph_->nodes.size());
    for (const std::uint32_t root : detail::definitions_of_roots(*graph_))
        copies[root] = copies[root].value_or(0) + 1;
    for (auto at = graph_->children_first.rbegin(); at != graph_->children_first.rend(); ++at) {
        if (!copies[*at])
            continue;
        for (const detail::placed_graph::link& link : graph_->summed.below[*at]) {
            const detail::bom_graph::use& use = graph_->uses[link.usage];
            const part_facts& facts = graph_->nodes[use.component].facts;
            const auto [place, is_new] =
                places.try_emplace({link.to, facts.id, facts.version, use.unit}, sums.size());
            if (is_new)
                sums.push_back({link.usage});
            sums[place->second].quantity += *copies[*at] * use.quantity;
            sums[place->second].is_undecided |= use.is_undecided;
            copies[link.to] = copies[link.to].value_or(0) + (*copies[*at] * use.quantity);
        }
    }
    std::vector<bom_row> rows(sums.size());
    for (std::size_t at = 0; at < sums.size(); ++at) {
        const detail::bom_graph::use& use = graph_->uses[sums[at].use];
        detail::take_node(rows[at], graph_->nodes[use.component], sums[at].quantity, use.unit);
        rows[at].is_undecided = sums[at].is_undecided;
    }
    return rows;
}

part_facts bill_of_materials::facts_of(arm::ref<arm::Product_view_definition> view) const {
    const auto last = graph_->nodes.begin() + static_cast<std::ptrdiff_t>(graph_->own_nodes);
    const auto found =
        std::partition_point(graph_->nodes.begin(), last,
                             [&](const detail::bom_graph::node& node) { return node.view < view; });
    if (found == last || found->view != view)
        detail::refuse("no-such-object",
                       "object " + std::to_string(view.key()) + " was no view of the model");
    return found->facts;
}

std::vector<diagnostic> bill_of_materials::diagnostics() const {
    return graph_->diagnostics;
}

} // namespace stepmap
