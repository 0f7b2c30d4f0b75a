#pragma once

#include <stepmap/modules/detail/cycles.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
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
    for (const view object : model.refs<arm::Product_view_definition>())
        if (is_used[object.key()] == 0)
            roots_.push_back(object);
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
