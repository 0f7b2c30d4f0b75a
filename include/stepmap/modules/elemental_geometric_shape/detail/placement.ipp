#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/modules/elemental_geometric_shape/detail/vectors.hpp>

#include <cmath>
#include <cstddef>
#include <optional>
#include <string>

namespace stepmap {

placement placement::at(const vector3& origin, const vector3& z_axis, const vector3& x_axis) {
    const std::optional<vector3> z = detail::normalised(z_axis);
    const std::optional<vector3> x = detail::across(z, x_axis);
    if (!x)
        detail::refuse("bad-placement", "the axes " + to_string(z_axis) + " and " +
                                            to_string(x_axis) +
                                            " are zero, parallel or not finite");
    return placement(detail::of_columns(*x, detail::cross(*z, *x), *z, origin));
}

bool placement::is_rigid() const {
    const std::optional<vector3> z = detail::normalised(detail::column(rows_, 2));
    const std::optional<vector3> x = detail::across(z, detail::column(rows_, 0));
    return x && detail::is_finite(rows_) && is_near(at(origin(), *z, *x));
}

bool placement::is_near(const placement& other, double tolerance) const {
    for (std::size_t at = 0; at < rows_.size(); ++at)
        if (!(std::abs(rows_[at] - other.rows_[at]) <= tolerance))
            return false;
    return true;
}

placement placement::inverse() const {
    const double volume = detail::determinant(rows_);
    if (!std::isnormal(volume))
        detail::refuse("bad-placement", "a placement that flattens space has no inverse");
    matrix_type back{};
    for (std::size_t row = 0; row < 3; ++row) {
        const vector3 made = detail::scaled(detail::cross(detail::column(rows_, (row + 1) % 3),
                                                          detail::column(rows_, (row + 2) % 3)),
                                            1 / volume);
        back[4 * row] = made.x;
        back[(4 * row) + 1] = made.y;
        back[(4 * row) + 2] = made.z;
        back[(4 * row) + 3] = -detail::dot(made, origin());
    }
    return placement(back);
}

placement placement::operator*(const placement& inner) const {
    matrix_type both{};
    for (std::size_t row = 0; row < both.size(); row += 4)
        for (std::size_t column = 0; column < 4; ++column)
            both[row + column] = detail::dot({rows_[row], rows_[row + 1], rows_[row + 2]},
                                             detail::column(inner.rows_, column)) +
                                 (column == 3 ? rows_[row + 3] : 0.0);
    return placement(both);
}

vector3 placement::operator*(const vector3& point) const {
    return (*this * at(point)).origin();
}

std::string to_string(const placement& where) {
    const auto shown = [&](std::size_t column) {
        const auto rounded = [](double number) {
            constexpr double billion = 1e9;
            return std::abs(number) < billion ? std::round(number * billion) / billion : number;
        };
        const vector3 exact = detail::column(where.matrix(), column);
        return to_string(vector3{rounded(exact.x), rounded(exact.y), rounded(exact.z)});
    };
    std::string text = "at " + shown(3);
    if (!where.is_near(placement::at(where.origin()), 1e-9))
        text += ", x " + shown(0) + ", y " + shown(1) + ", z " + shown(2);
    return text;
}

} // namespace stepmap
