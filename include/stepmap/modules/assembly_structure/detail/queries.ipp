#pragma once

#include <stepmap/modules/contextual_shape_positioning/detail/placement_finder.hpp>
#include <stepmap/modules/detail/cycles.hpp>
#include <stepmap/modules/part_definition_relationship/arm.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace stepmap {

assemblies::assemblies(const arm::objects& model)
    : children_(arm::detail::table_of(model).last_key() + std::size_t{1}) {
    detail::buffer<detail::edge> edges;
    for (const usage object : model.refs<arm::Next_assembly_usage>()) {
        const arm::Next_assembly_usage link = model.read(object);
        if (model.contains(link.relating_view) && model.contains(link.related_view))
            edges.push_back({link.relating_view.key(), link.related_view.key(), object.key()});
    }
    detail::buffer<std::uint8_t> is_closing(children_.size());
    for (const object_key closing : detail::closing_edges(edges)) {
        cycles_.emplace_back(closing);
        is_closing[closing] = 1;
    }
    detail::buffer<std::uint8_t> is_used(children_.size());
    for (const detail::edge& next : edges)
        if (is_closing[next.relationship] == 0) {
            children_[next.from].push_back(component_of(model, usage(next.relationship)));
            is_used[next.to] = 1;
        }
    for (const auto object : model.refs<arm::Make_from_relationship>())
        if (const view stock = model.read(object).related_view;
            model.contains(stock) && components(stock).empty())
            is_used[stock.key()] = 1;
    for (const view object : model.refs<arm::Product_view_definition>())
        if (is_used[object.key()] == 0)
            roots_.push_back(object);
    find_placements(model);
}

void assemblies::find_placements(const arm::objects& model) {
    std::optional<arm::usage_index> index;
    if (!model.refs<arm::Item_shape>().empty())
        index.emplace(model);
    detail::report log;
    detail::shape_finder shapes(index ? arm::lookup(*index) : arm::lookup(model), log);
    const auto made = std::make_shared<placements>();
    made->graph.below.resize(children_.size());
    made->by_usage.resize(children_.size());
    for (std::size_t assembly = 0; assembly < children_.size(); ++assembly) {
        std::vector<detail::placed_graph::link>& links = made->graph.below[assembly];
        for (const component& next : children_[assembly])
            links.push_back(
                {next.of.key(), next.through.key(),
                 index ? detail::placement_finder(shapes).of(next.through).motion : std::nullopt});
        for (const detail::placed_graph::link& next : links)
            made->by_usage[next.usage] = &next.at;
    }
    placed_ = made;
    diagnostics_ = log.take();
}

std::optional<placement> assemblies::placement_of(usage object) const {
    const auto* found =
        object.key() < placed_->by_usage.size() ? placed_->by_usage[object.key()] : nullptr;
    return found != nullptr ? *found : std::nullopt;
}

std::vector<assemblies::node> assemblies::tree(view root) const {
    std::vector<node> lines;
    std::map<object_key, std::size_t> opened;
    for (std::vector<node> stack{{.what = {.of = root}}}; !stack.empty();) {
        node next = stack.back();
        stack.pop_back();
        const std::vector<component>& below = components(next.what.of);
        next.repeated = !below.empty() && ++opened[next.what.of.key()] > 1;
        lines.push_back(next);
        for (std::size_t at = next.repeated ? 0 : below.size(); at-- != 0;)
            stack.push_back({below[at], next.depth + 1});
    }
    return lines;
}

std::vector<assemblies::total> assemblies::parts_list(view root) const {
    std::map<object_key, std::size_t> waiting; // Usages whose parents' totals are not final.
    for (const node& line : tree(root))
        ++waiting[line.what.of.key()];
    std::map<std::pair<object_key, object_key>, double> amounts{{{root.key(), 0}, 1}};
    std::vector<total> lines;
    std::vector<view> ready{root};
    for (std::size_t next = 0; next < ready.size(); ++next) {
        const view assembly = ready[next];
        double copies = 0;
        for (auto at = amounts.lower_bound({assembly.key(), 0});
             at != amounts.end() && at->first.first == assembly.key(); ++at) {
            copies += at->second;
            if (next != 0)
                lines.push_back({assembly, at->second, arm::ref<arm::Unit>(at->first.second),
                                 !components(assembly).empty()});
        }
        for (const component& below : components(assembly)) {
            amounts[{below.of.key(), below.unit.key()}] += copies * below.quantity;
            if (--waiting[below.of.key()] == 0)
                ready.push_back(below.of);
        }
    }
    return lines;
}

assemblies::component assemblies::component_of(const arm::objects& model, usage object) {
    const arm::Next_assembly_usage link = model.read(object);
    component made{object, link.related_view};
    if (!link.quantity || !model.contains(*link.quantity))
        return made;
    const arm::Value_with_unit amount = model.read(*link.quantity);
    if (const double* number = boost::variant2::get_if<double>(&amount.value_component.value)) {
        made.quantity = *number;
        if (amount.value_component.type != "count_measure")
            made.unit = amount.unit;
    }
    return made;
}

} // namespace stepmap
