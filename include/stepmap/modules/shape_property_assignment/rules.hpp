#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/usage_index.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/mim/view.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/shape_property_assignment/module.hpp>

#include <map>

namespace stepmap::detail {

template <>
struct rules_of<modules::shape_property_assignment> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        std::map<object_key, std::size_t> shapes;
        for (const auto shape : model.refs<arm::Item_shape>())
            if (const arm::any_ref owner = held(model.read(shape).described_element);
                owner && ++shapes[owner.key()] > 1)
                rules.broken(shape, "product_definition_shape.UR1",
                             "what it describes has another shape");
        if (!model.refs<arm::Shape_element>().empty())
            check_elements(model, rules);
    }

    static void check_mim(const mim::view& file, rule_report& rules) {
        one_id<mim::shape_aspect>(file, "shape_aspect.WR1", rules);
    }

private:
    /// Reading shows no element that has only a model.
    static void check_elements(const arm::objects& model, rule_report& rules) {
        const arm::usage_index index(model);
        for (const auto element : model.refs<arm::Shape_element>())
            if (const std::size_t models =
                    index.users_of<arm::Shape_description_association>(element).size();
                models != 0 && models == index.usages_of(element).size())
                rules.broken(element, "Shape_element.properties", "no property describes it");
    }
};

} // namespace stepmap::detail
