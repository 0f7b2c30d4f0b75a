#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/configuration_item/arm.hpp>
#include <stepmap/modules/part_view_definition/arm.hpp>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

namespace stepmap::detail {

/// Where the parts list of a configuration begins.
struct design_choice {
    std::set<arm::any_ref> designs{}; ///< Several may lead to one root.
    arm::ref<arm::Product_view_definition> root{};
};

/// A version stands for its only view, or for those with components.
inline std::vector<arm::ref<arm::Product_view_definition>> views_of_design(const arm::lookup& in,
                                                                           arm::any_ref design) {
    using view = arm::Product_view_definition;
    if (const arm::ref<view> itself = in.model().as<view>(design))
        return {itself};
    const std::vector<arm::ref<view>> all = in.users_of<view>(design);
    std::vector<arm::ref<view>> assembled = all;
    std::erase_if(assembled, [&](arm::any_ref next) {
        return in.users_of<arm::Next_assembly_usage>(next, "relating_view").empty();
    });
    return assembled.empty() ? all : assembled;
}

/// `root`, if given, chooses among several designs, or is some assembly within the only one.
inline design_choice choose_design(const arm::lookup& in,
                                   arm::ref<arm::Product_configuration> configuration,
                                   arm::ref<arm::Product_view_definition> root) {
    const arm::objects& model = in.model();
    (void)model.read(configuration); // It throws for a bad reference.
    std::map<arm::ref<arm::Product_view_definition>, std::set<arm::any_ref>> all;
    for (const auto link : in.users_of<arm::Item_design_association>(configuration))
        for (const auto view : views_of_design(in, held(model.read(link).design)))
            all[view].insert(link);
    // AP214 also links a configuration to its functions, which are views of no part.
    const auto is_no_part = [&](const auto& next) {
        return !model.as<arm::Part_view_definition>(next.first);
    };
    if (!std::ranges::all_of(all, is_no_part))
        std::erase_if(all, is_no_part);
    if (all.empty())
        refuse_object(model, configuration, "not-found", "it has no design with a view");
    if (all.contains(root))
        return {all[root], root};
    const auto& [first, designs] = *all.begin();
    if (all.size() == 1 || (root && std::ranges::all_of(all, [&](const auto& next) {
                                return next.second == all.begin()->second;
                            })))
        return {designs, root ? root : first};
    std::string known;
    for (const auto& next : all)
        known += (known.empty() ? "" : ", ") + to_string(model, next.first);
    refuse_object(model, configuration, "ambiguous",
                  "it has several designs, so a root must be chosen among: " + known);
}

} // namespace stepmap::detail
