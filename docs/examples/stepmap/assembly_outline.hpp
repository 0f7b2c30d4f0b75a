#pragma once

#include "labels.hpp"
#include "outline.hpp"

#include <stepmap/modules/assembly_structure/queries.hpp>

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace program {

/// The tree and the parts list of each top assembly.
class assembly_outline {
public:
    assembly_outline(const arm::objects& model, labels& names, outline& out)
        : model_(model), structure_(model), names_(names), out_(out) {}

    void write() {
        std::vector<view> tops;
        for (const view root : structure_.roots())
            if (!structure_.components(root).empty())
                tops.push_back(root);
        out_.heading("Assemblies");
        for (const view top : tops)
            tree(top);
        for (const auto closing : structure_.cycles())
            out_.line(1, "a cycle is closed by " + names_.mention(closing));
        parts_lists(tops);
    }

private:
    using view = stepmap::assemblies::view;
    using component = stepmap::assemblies::component;

    std::string amount(double quantity, arm::any_ref unit, view of) {
        return joined(
            {number_text(quantity), unit ? names_.brief(unit) + " of" : "x", names_.brief(of)});
    }

    /// The direct components, with the usages of one view summed.
    [[nodiscard]] std::vector<component> summed_components(view assembly) const {
        std::vector<component> sums;
        std::map<std::pair<arm::any_ref, arm::any_ref>, std::size_t> places;
        for (const component& next : structure_.components(assembly)) {
            const auto [place, is_new] = places.try_emplace({next.of, next.unit}, sums.size());
            if (is_new)
                sums.push_back(next);
            else
                sums[place->second].quantity += next.quantity;
        }
        return sums;
    }

    // Unlike `assemblies::tree`, this opens a sub-assembly once for all the tops together.
    void tree(view top) {
        for (std::vector<stepmap::assemblies::node> stack{{.what = {.of = top}}}; !stack.empty();) {
            const stepmap::assemblies::node next = stack.back();
            stack.pop_back();
            const component& what = next.what;
            const bool repeated =
                !structure_.components(what.of).empty() && !opened_.insert(what.of).second;
            out_.line(next.depth + 1, next.depth == 0 ? names_.brief(top)
                                                      : amount(what.quantity, what.unit, what.of) +
                                                            (repeated ? " (as above)" : ""));
            if (repeated)
                continue;
            const std::vector<component> below = summed_components(what.of);
            for (auto at = below.rbegin(); at != below.rend(); ++at)
                stack.push_back({*at, next.depth + 1});
        }
    }

    // Many tops that share a large sub-assembly have lists whose sum is quadratic in the file.
    void parts_lists(const std::vector<view>& tops) {
        const std::size_t budget = 100'000 + (2 * model_.size());
        std::size_t spent = 0;
        std::size_t listed = 0;
        for (; listed < tops.size() && spent < budget; ++listed) {
            out_.heading("Parts list of " + names_.brief(tops[listed]));
            spent += structure_.tree(tops[listed]).size();
            for (const auto& total : structure_.parts_list(tops[listed]))
                out_.line(1, amount(total.quantity, total.unit, total.of) +
                                 (total.is_assembly ? " (assembly)" : ""));
        }
        out_.heading("Further parts lists");
        if (listed != tops.size())
            out_.line(1, std::to_string(tops.size() - listed) +
                             " are left out, since these assemblies share so many components");
    }

    const arm::objects& model_;
    stepmap::assemblies structure_;
    labels& names_;
    outline& out_;
    std::set<arm::any_ref> opened_;
};

} // namespace program
