#pragma once

#include <stepmap/modules/elemental_geometric_shape/vector3.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>

namespace stepmap::detail {

inline double dot(const vector3& left, const vector3& right) {
    return (left.x * right.x) + (left.y * right.y) + (left.z * right.z);
}

inline vector3 cross(const vector3& left, const vector3& right) {
    return {(left.y * right.z) - (left.z * right.y), (left.z * right.x) - (left.x * right.z),
            (left.x * right.y) - (left.y * right.x)};
}

inline vector3 scaled(const vector3& of, double factor) {
    return {of.x * factor, of.y * factor, of.z * factor};
}

inline vector3 sum(const vector3& left, const vector3& right) {
    return {left.x + right.x, left.y + right.y, left.z + right.z};
}

/// Unset if it is no longer than `least`, or not finite.
inline std::optional<vector3> normalised(const vector3& of, double least = 0) {
    const double length = std::hypot(of.x, of.y, of.z);
    if (!std::isfinite(length) || length <= least)
        return std::nullopt;
    return vector3{of.x / length, of.y / length, of.z / length};
}

/// The unit vector nearest to `wanted` that is at right angles to the unit vector `axis`.
inline std::optional<vector3> across(const std::optional<vector3>& axis,
                                     const std::optional<vector3>& wanted) {
    constexpr double parallel = 1e-10;
    const std::optional<vector3> unit = wanted ? normalised(*wanted) : std::nullopt;
    if (!axis || !unit)
        return std::nullopt;
    return normalised(sum(*unit, scaled(*axis, -dot(*unit, *axis))), parallel);
}

inline vector3 column(const std::array<double, 12>& rows, std::size_t number) {
    return {rows[number], rows[number + 4], rows[number + 8]};
}

inline std::array<double, 12> of_columns(const vector3& x, const vector3& y, const vector3& z,
                                         const vector3& origin) {
    return {x.x, y.x, z.x, origin.x, x.y, y.y, z.y, origin.y, x.z, y.z, z.z, origin.z};
}

inline double determinant(const std::array<double, 12>& rows) {
    return dot(column(rows, 0), cross(column(rows, 1), column(rows, 2)));
}

inline bool is_finite(const std::array<double, 12>& rows) {
    return std::ranges::all_of(rows, [](double number) { return std::isfinite(number); });
}

} // namespace stepmap::detail
