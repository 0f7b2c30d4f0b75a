#pragma once

#include <stepmap/arm/lookup.hpp>
#include <stepmap/jobs/detail/refusal.hpp>
#include <stepmap/jobs/printing.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/configuration_item/arm.hpp>
#include <stepmap/modules/part_view_definition/arm.hpp>

#include <algorithm>
#include <string>
#include <vector>

namespace stepmap::detail {

/// Where the parts list of a configuration begins.
struct design_choice {
    arm::any_ref design{};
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
    std::vector<design_choice> all;
    for (const auto link : in.users_of<arm::Item_design_association>(configuration))
        for (const auto view : views_of_design(in, held(model.read(link).design)))
            all.push_back({link, view});
    // AP214 also links a configuration to its functions, which are views of no part.
    if (std::ranges::any_of(all, [&](const design_choice& next) {
            return bool(model.as<arm::Part_view_definition>(next.root));
        }))
        std::erase_if(all, [&](const design_choice& next) {
            return !model.as<arm::Part_view_definition>(next.root);
        });
    if (all.empty())
        refuse_object(model, configuration, "not-found", "it has no design with a view");
    if (const auto chosen = std::ranges::find(all, root, &design_choice::root); chosen != all.end())
        return *chosen;
    if (all.size() == 1 || (root && all.front().design == all.back().design))
        return {all[0].design, root ? root : all[0].root};
    std::string known;
    for (const design_choice& next : all)
        known += (known.empty() ? "" : ", ") + to_string(model, next.root);
    refuse_object(model, configuration, "ambiguous",
                  "it has several designs, so a root must be chosen among: " + known);
}

} // namespace stepmap::detail
