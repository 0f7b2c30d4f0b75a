#pragma once

#include <stepmap/modules/assembly_structure/module.hpp>
#include <stepmap/modules/detail/common_rules.hpp>

#include <map>
#include <utility>

namespace stepmap::detail {

template <>
struct rules_of<modules::assembly_structure> {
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
        const link_counts links = occurrences.empty() ? link_counts{} : view_links(model);
        uniqueness pairs;
        for (const auto object : occurrences)
            check(model, object, links, pairs, rules);
    }

private:
    using occurrence = arm::Component_upper_level_identification;

    using link_counts = std::map<std::pair<object_key, object_key>, std::size_t>;

    static link_counts view_links(const arm::objects& model) {
        link_counts links;
        for (const auto object : model.refs<arm::View_definition_relationship>()) {
            const arm::View_definition_relationship link = model.read(object);
            ++links[{link.relating_view.key(), link.related_view.key()}];
        }

        return links;
    }

    static void check(const arm::objects& model, arm::ref<occurrence> object,
                      const link_counts& links, uniqueness& pairs, rule_report& rules) {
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
        const auto bridges = links.find({sub.relating_view.key(), upper.related_view.key()});
        require(!pairs.is_repeat(own.upper_assembly_relationship.key(),
                                 own.sub_assembly_relationship.key()),
                "UR1", "another has the same upper and sub relationships");
        require(own.upper_assembly_relationship != object, "WR1",
                "it is its own upper relationship");
        require(own.relating_view == upper.relating_view, "WR2",
                "its relating_view is not that of its upper relationship");
        require(own.related_view == sub.related_view, "WR3",
                "its related_view is not that of its sub relationship");
        require(upper.related_view == sub.relating_view ||
                    (bridges != links.end() && bridges->second == 1),
                "WR4", "its upper and sub relationships do not meet");
        require(!model.as<arm::Promissory_usage>(own.upper_assembly_relationship), "WR5",
                "its upper relationship is a Promissory_usage");
    }
};

} // namespace stepmap::detail
