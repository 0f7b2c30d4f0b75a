#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/property_assignment/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::property_assignment> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        using association = mim::general_property_association;
        one_id<mim::property_definition>(file, "property_definition.WR1", rules);
        one_description<mim::property_definition_representation>(
            file, "property_definition_representation.WR1", rules);
        one_name<mim::property_definition_representation>(
            file, "property_definition_representation.WR2", rules);
        at_most_one<mim::property_definition, association, "derived_definition">(
            file, "general_property_association.WR1", rules);
        for (const mim::instance& link : file.all<association>()) {
            const auto kind = link.get<association, "base_definition">()
                                  .target()
                                  .get<mim::general_property, "name">()
                                  .text();
            const auto name = link.get<association, "derived_definition">()
                                  .target()
                                  .get<mim::property_definition, "name">()
                                  .text();
            if (kind && name && *kind != *name)
                rules.broken(link, "general_property_association.WR2",
                             "its two ends have different names");
        }
    }
};

} // namespace stepmap::detail
