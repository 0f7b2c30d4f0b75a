#pragma once

#include <stepmap/arm/try_read.hpp>
#include <stepmap/modules/elemental_geometric_shape/arm.hpp>
#include <stepmap/modules/elemental_geometric_shape/detail/vectors.hpp>
#include <stepmap/modules/elemental_geometric_shape/placement.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <vector>

namespace stepmap::detail {

/// The size in millimetres of the context's length unit; unset if it has none.
inline std::optional<double> length_unit_of(const arm::objects& model, arm::any_ref context) {
    if (const auto numerical = arm::try_read<arm::Numerical_representation_context>(model, context))
        for (const auto listed : numerical->units)
            if (const quantity one{1, model.as<arm::Unit>(listed) ? unit_of(model, listed)
                                                                  : units::unit()};
                one.unit.converts_to(units::millimetre))
                return one.in(units::millimetre);
    return std::nullopt;
}

inline std::optional<vector3> in_space(const std::vector<double>& numbers) {
    return numbers.size() == 3 ? std::optional(vector3{numbers[0], numbers[1], numbers[2]})
                               : std::nullopt;
}

inline std::optional<vector3> point_of(const arm::objects& model, arm::any_ref object,
                                       double unit) {
    const auto point = arm::try_read<arm::Cartesian_point>(model, object);
    const std::optional<vector3> found = point ? in_space(point->coordinates) : std::nullopt;
    return found ? std::optional(scaled(*found, unit)) : std::nullopt;
}

inline std::optional<vector3> direction_of(const arm::objects& model,
                                           const std::optional<arm::ref<arm::Direction>>& given,
                                           const vector3& otherwise) {
    if (!given)
        return otherwise;
    const auto direction = arm::try_read<arm::Direction>(model, *given);
    const std::optional<vector3> found =
        direction ? in_space(direction->direction_ratios) : std::nullopt;
    return found ? normalised(*found) : std::nullopt;
}

/// The x axis, by ISO 10303-42's `first_proj_axis`.
inline std::optional<vector3> x_axis_of(const arm::objects& model, const std::optional<vector3>& z,
                                        const std::optional<arm::ref<arm::Direction>>& given) {
    const std::optional<vector3> x = across(z, direction_of(model, given, {1, 0, 0}));
    return x || given ? x : across(z, vector3{0, 1, 0});
}

inline std::optional<placement> frame_of(const arm::objects& model,
                                         const arm::Axis_placement_3d& axes, double unit) {
    const std::optional<vector3> origin = point_of(model, axes.location, unit);
    const std::optional<vector3> z = direction_of(model, axes.axis, {0, 0, 1});
    const std::optional<vector3> x = x_axis_of(model, z, axes.ref_direction);
    return origin && x ? std::optional(placement(of_columns(*x, cross(*z, *x), *z, *origin)))
                       : std::nullopt;
}

/// Its y is no cross product, so it can mirror.
inline std::optional<placement>
frame_of(const arm::objects& model, const arm::Cartesian_transformation_3d& axes, double unit) {
    const std::optional<vector3> origin = point_of(model, axes.translation, unit);
    const std::optional<vector3> z = direction_of(model, axes.axis3, {0, 0, 1});
    const std::optional<vector3> x = x_axis_of(model, z, axes.axis1);
    std::optional<vector3> y = across(x, across(z, direction_of(model, axes.axis2, {0, 1, 0})));
    if (x && !y && !axes.axis2)
        y = cross(*z, *x);
    const double scale = axes.scale.value_or(1);
    if (!origin || !y || !(scale > 0))
        return std::nullopt;
    return placement(of_columns(scaled(*x, scale), scaled(*y, scale), scaled(*z, scale), *origin));
}

/// The matrix of a placement or an operator, whose lengths are `unit` millimetres. Unset if its
/// axes are zero or parallel, or something is missing or unreadable.
inline std::optional<placement> frame_of(const arm::objects& model, arm::any_ref item,
                                         double unit) {
    std::optional<placement> frame;
    if (const auto axes = arm::try_read<arm::Axis_placement_3d>(model, item))
        frame = frame_of(model, *axes, unit);
    else if (const auto function = arm::try_read<arm::Cartesian_transformation_3d>(model, item))
        frame = frame_of(model, *function, unit);
    return frame && !arm::detail::table_of(model).has_lost_value(item.key()) &&
                   is_finite(frame->matrix()) && std::isnormal(determinant(frame->matrix()))
               ? frame
               : std::nullopt;
}

/// Adds the coordinate system of a rigid placement, for a model whose lengths are `unit`
/// millimetres.
inline arm::ref<arm::Axis_placement_3d> add_frame(arm::objects& model, const placement& frame,
                                                  double unit) {
    const auto numbers = [](const vector3& of, double divisor) {
        // The sum makes a negative zero the zero that it equals.
        return std::vector<double>{(of.x / divisor) + 0.0, (of.y / divisor) + 0.0,
                                   (of.z / divisor) + 0.0};
    };
    const auto direction = [&](std::size_t axis) {
        return model.add(arm::Direction{.direction_ratios =
                                            numbers(*normalised(column(frame.matrix(), axis)), 1)});
    };
    return model.add(arm::Axis_placement_3d{
        .location = model.add(arm::Cartesian_point{.coordinates = numbers(frame.origin(), unit)}),
        .axis = direction(2),
        .ref_direction = direction(0)});
}

} // namespace stepmap::detail
