#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/elemental_geometric_shape/detail/frames.hpp>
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
        for (const auto axes : model.refs<arm::Axis_placement_3d>())
            check(model, axes, rules);
        for (const auto transformation : model.refs<arm::Cartesian_transformation_3d>())
            if (model.read(transformation).scale.value_or(1) <= 0)
                rules.broken(transformation, "cartesian_transformation_operator.WR1",
                             "its scale is not greater than zero");
    }

private:
    static void check(const arm::objects& model, arm::ref<arm::Axis_placement_3d> object,
                      rule_report& rules) {
        const arm::Axis_placement_3d axes = model.read(object);
        if (const auto point = arm::try_read<arm::Cartesian_point>(model, axes.location);
            point && point->coordinates.size() < 3)
            rules.broken(object, "axis2_placement_3d.WR1",
                         "its location is not in three dimensions");
        const auto given = [&](const std::optional<arm::ref<arm::Direction>>& direction,
                               const char* rule) {
            const auto read =
                direction ? arm::try_read<arm::Direction>(model, *direction) : std::nullopt;
            if (read && read->direction_ratios.size() < 3)
                rules.broken(object, rule, "one of its axes is not in three dimensions");
            return read ? direction_of(model, direction, {}) : std::nullopt;
        };
        const std::optional<vector3> z = given(axes.axis, "axis2_placement_3d.WR2");
        const std::optional<vector3> x = given(axes.ref_direction, "axis2_placement_3d.WR3");
        if (z && x && !across(z, x))
            rules.broken(object, "axis2_placement_3d.WR4", "its two axes are parallel");
    }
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
