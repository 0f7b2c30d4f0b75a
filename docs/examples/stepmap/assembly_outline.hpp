#pragma once

#include "outline.hpp"

#include <stepmap/jobs/bill_of_materials.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/jobs/property_value.hpp>
#include <stepmap/modules/assembly_structure/queries.hpp>

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace program {

namespace arm = stepmap::arm;

/// The tree and the parts list of each top assembly.
class assembly_outline {
public:
    assembly_outline(const arm::objects& model, stepmap::labels& names, outline& out)
        : model_(model), structure_(model), bill_(model), names_(names), out_(out) {}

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

    struct line {
        component what;
        std::size_t depth = 0;
        std::vector<stepmap::assemblies::usage> usages{};
    };

    /// The names and designators of some usages, as far as they say more than the part's label.
    std::string occurrences(const line& of) {
        constexpr std::size_t most_shown = 6;
        std::set<std::string> seen{""};
        std::string text;
        for (const auto usage : of.usages) {
            const arm::Next_assembly_usage values = model_.read(usage);
            const std::string name = phrase({values.relation_type.value_or("")});
            const std::string place = phrase({values.location_indicator.value_or("")});
            const bool is_telling =
                name != place && !(names_.brief(of.what.of) + ' ').starts_with(name + ' ');
            const std::string both = phrase({is_telling ? name : "", enclosed("[", place, "]")});
            if (seen.insert(both).second && seen.size() <= most_shown + 1)
                text += (text.empty() ? ": " : ", ") + both;
        }
        return seen.size() > most_shown + 1
                   ? text + " and " + std::to_string(seen.size() - most_shown - 1) + " more"
                   : text;
    }

    std::string amount(double quantity, arm::any_ref unit, view of) {
        return phrase({to_string(stepmap::property_value(quantity)),
                       unit ? names_.brief(unit) + " of" : "x", names_.brief(of),
                       enclosed("(defined in ",
                                model_.contains(of) ? bill_.facts_of(of).defined_in : "", ")")});
    }

    /// The direct components, with the usages of one view summed.
    [[nodiscard]] std::vector<line> summed_components(view assembly, std::size_t depth) const {
        std::vector<line> sums;
        std::map<std::pair<arm::any_ref, arm::any_ref>, std::size_t> places;
        for (const component& next : structure_.components(assembly)) {
            const auto [place, is_new] = places.try_emplace({next.of, next.unit}, sums.size());
            if (is_new)
                sums.push_back({next, depth});
            else
                sums[place->second].what.quantity += next.quantity;
            sums[place->second].usages.push_back(next.through);
        }
        return sums;
    }

    // Unlike `assemblies::tree`, this opens a sub-assembly once for all the tops together.
    void tree(view top) {
        for (std::vector<line> stack{{.what = {.of = top}}}; !stack.empty();) {
            const line next = std::move(stack.back());
            stack.pop_back();
            const component& what = next.what;
            const bool repeated =
                !structure_.components(what.of).empty() && !opened_.insert(what.of).second;
            out_.line(next.depth + 1, next.depth == 0 ? names_.brief(top)
                                                      : amount(what.quantity, what.unit, what.of) +
                                                            occurrences(next) +
                                                            (repeated ? " (as above)" : ""));
            if (repeated)
                continue;
            const std::vector<line> below = summed_components(what.of, next.depth + 1);
            stack.insert(stack.end(), below.rbegin(), below.rend());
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
    stepmap::bill_of_materials bill_;
    stepmap::labels& names_;
    outline& out_;
    std::set<arm::any_ref> opened_;
};

} // namespace program
