#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/elemental_geometric_shape/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::elemental_geometric_shape> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto space : model.refs<arm::Geometric_coordinate_space>())
            if (model.read(space).dimension_count <= 0)
                rules.broken(space, "Geometric_coordinate_space.WR1", "it has no dimension");
        for (const auto point : model.refs<arm::Cartesian_point>())
            if (model.read(point).coordinates.size() > 3)
                rules.broken(point, "Cartesian_point.BOUNDS", "it has more than three coordinates");
        for (const auto direction : model.refs<arm::Direction>())
            check(direction, model.read(direction), rules);
        for (const auto transformation : model.refs<arm::Cartesian_transformation_3d>())
            if (model.read(transformation).scale.value_or(1) <= 0)
                rules.broken(transformation, "cartesian_transformation_operator.WR1",
                             "its scale is not greater than zero");
    }

private:
    static void check(arm::any_ref object, const arm::Direction& direction, rule_report& rules) {
        bool has_length = false;
        for (const double ratio : direction.direction_ratios)
            has_length = has_length || ratio != 0;
        if (!has_length)
            rules.broken(object, "direction.WR1", "all its ratios are zero");
        if (direction.direction_ratios.size() > 3)
            rules.broken(object, "Direction.BOUNDS", "it has more than three ratios");
    }
};

} // namespace stepmap::detail
