#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/configuration_item/module.hpp>
#include <stepmap/modules/detail/link_rules.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::configuration_item> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        using link = arm::Item_design_association;
        ends_are_unique<&link::configuration, &link::design>(model, "Item_design_association.UR1",
                                                             rules);
        uniqueness designed;
        for (const auto object : model.refs<link>())
            if (designed.is_repeat(model.read(object).configuration.key(), 0))
                rules.broken(object, "Product_configuration.corresponding_design",
                             "its configuration has another design too", severity::warning);
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        one_name<mim::configuration_design>(file, "configuration_design.WR1", rules);
        one_description<mim::configuration_design>(file, "configuration_design.WR2", rules);
    }
};

} // namespace stepmap::detail
