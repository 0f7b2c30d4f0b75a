#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace stepmap {

/// The assemblies of a model, as its `Next_assembly_usage`s make them. It is built in one pass and
/// shows the model as it was then. No query recurses, and a usage that closes a cycle is listed
/// under `cycles` and not followed.
class assemblies {
public:
    using view = arm::ref<arm::Product_view_definition>;
    using usage = arm::ref<arm::Next_assembly_usage>;

    /// A component in its direct parent.
    struct component {
        usage through{};
        view of{};
        double quantity = 1;        ///< 1 where the usage gives none, or gives a text.
        arm::ref<arm::Unit> unit{}; ///< Null for a count.
    };

    /// One line of an indented tree.
    struct node {
        component what{}; ///< For the root, `through` is null.
        std::size_t depth = 0;
        bool repeated = false; ///< Its components were listed at an earlier node, and not again.
    };

    /// One line of a parts list.
    struct total {
        view of{};
        double quantity = 0;
        arm::ref<arm::Unit> unit{}; ///< Amounts in different units have lines of their own.
        bool is_assembly = false;
    };

    explicit assemblies(const arm::objects& model)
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

    /// The views that are a component of nothing, those of single parts and documents too.
    [[nodiscard]] const std::vector<view>& roots() const { return roots_; }

    /// One usage from each cycle.
    [[nodiscard]] const std::vector<usage>& cycles() const { return cycles_; }

    /// The direct components of an assembly, one for each usage.
    [[nodiscard]] const std::vector<component>& components(view assembly) const {
        return children_[assembly.key() < children_.size() ? assembly.key() : 0];
    }

    /// The tree below `root`, depth first. A sub-assembly is opened once, so the size is linear.
    [[nodiscard]] std::vector<node> tree(view root) const {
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

    /// All that one `root` holds at any level, with quantities multiplied through the levels. An
    /// assembly comes before its components.
    [[nodiscard]] std::vector<total> parts_list(view root) const {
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

private:
    static component component_of(const arm::objects& model, usage object) {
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

    std::vector<std::vector<component>> children_;
    std::vector<view> roots_;
    std::vector<usage> cycles_;
};

} // namespace stepmap
