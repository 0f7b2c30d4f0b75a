#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/assembly_structure/arm.hpp>
#include <stepmap/modules/assembly_structure/mim.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

#include <algorithm>
#include <cstdint>

namespace stepmap::detail {

struct assembly_structure_rules {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Assembly_component_relationship>()) {
            const auto quantity = model.as<arm::Value_with_unit>(
                model.read(object).quantity.value_or(arm::ref<arm::Value_with_unit>()));
            const arm::measure_value amount =
                quantity ? model.read(quantity).value_component : arm::measure_value{"", 1.0};
            if (const double* number = boost::variant2::get_if<double>(&amount.value);
                number != nullptr && *number <= 0)
                rules.broken(object, "Assembly_component_relationship.WR1",
                             "its quantity is not greater than zero");
        }
        const auto occurrences = model.refs<occurrence>();
        const buffer<std::uint64_t> links =
            occurrences.empty() ? buffer<std::uint64_t>{} : view_links(model);
        uniqueness pairs;
        for (const auto object : occurrences)
            check(model, object, links, pairs, rules);
    }

private:
    using occurrence = arm::Component_upper_level_identification;

    static std::uint64_t pair_of(arm::any_ref relating, arm::any_ref related) {
        return std::uint64_t{relating.key()} << 32U | related.key();
    }

    static buffer<std::uint64_t> view_links(const arm::objects& model) {
        buffer<std::uint64_t> links;
        for (const auto object : model.refs<arm::View_definition_relationship>()) {
            const arm::View_definition_relationship link = model.read(object);
            links.push_back(pair_of(link.relating_view, link.related_view));
        }
        std::sort(links.begin(), links.end());
        return links;
    }

    static void check(const arm::objects& model, arm::ref<occurrence> object,
                      const buffer<std::uint64_t>& links, uniqueness& pairs, rule_report& rules) {
        const occurrence own = model.read(object);
        if (!model.contains(own.upper_assembly_relationship) ||
            !model.contains(own.sub_assembly_relationship))
            return;
        const auto upper = model.read(own.upper_assembly_relationship);
        const auto sub = model.read(own.sub_assembly_relationship);
        const auto require = [&](bool holds, const std::string& label, const char* message) {
            if (!holds)
                rules.broken(object, "Component_upper_level_identification." + label, message);
        };
        const std::uint64_t bridge = pair_of(sub.relating_view, upper.related_view);
        const auto bridges = std::equal_range(links.begin(), links.end(), bridge);
        require(!pairs.is_repeat(own.upper_assembly_relationship.key(),
                                 own.sub_assembly_relationship.key()),
                "UR1", "another has the same upper and sub relationships");
        require(own.upper_assembly_relationship != object, "WR1",
                "it is its own upper relationship");
        require(own.relating_view == upper.relating_view, "WR2",
                "its relating_view is not that of its upper relationship");
        require(own.related_view == sub.related_view, "WR3",
                "its related_view is not that of its sub relationship");
        require(upper.related_view == sub.relating_view || bridges.second - bridges.first == 1,
                "WR4", "its upper and sub relationships do not meet");
        require(!model.as<arm::Promissory_usage>(own.upper_assembly_relationship), "WR5",
                "its upper relationship is a Promissory_usage");
    }
};

} // namespace stepmap::detail
