#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/modules/elemental_geometric_shape/vector3.hpp>

#include <array>
#include <iosfwd>
#include <string>

namespace stepmap {

/// Where a component sits: the map from its coordinates to those of its assembly, in millimetres.
class placement {
public:
    /// Three rows of four. The columns are the component's x, y and z axes, and its origin.
    using matrix_type = std::array<double, 12>;

    /// The identity.
    constexpr placement() = default;
    constexpr explicit placement(const matrix_type& rows) : rows_(rows) {}

    /// Moved to `origin`, and not turned.
    static constexpr placement at(const vector3& origin) {
        return placement({1, 0, 0, origin.x, 0, 1, 0, origin.y, 0, 0, 1, origin.z});
    }

    /// Also turned, so that its z points along `z_axis`, and its x as near to `x_axis` as it can.
    /// They may be of any length. Throws `error` if one is zero, or they are parallel.
    static STEPMAP_DETAIL_DECL placement at(const vector3& origin, const vector3& z_axis,
                                            const vector3& x_axis);

    [[nodiscard]] constexpr const matrix_type& matrix() const& { return rows_; }
    [[nodiscard]] constexpr matrix_type matrix() const&& { return rows_; }
    [[nodiscard]] constexpr vector3 origin() const { return {rows_[3], rows_[7], rows_[11]}; }

    /// Whether it only turns and moves, to within a millionth. Files can also scale and mirror.
    [[nodiscard]] STEPMAP_DETAIL_DECL bool is_rigid() const;

    /// Whether each number differs by `tolerance` at most.
    [[nodiscard]] STEPMAP_DETAIL_DECL bool is_near(const placement& other,
                                                   double tolerance = 1e-6) const;

    /// The way back. Throws `error` if the matrix flattens space.
    [[nodiscard]] STEPMAP_DETAIL_DECL placement inverse() const;

    /// First `inner`, and then this: `assembly_in_root * part_in_assembly`.
    [[nodiscard]] STEPMAP_DETAIL_DECL placement operator*(const placement& inner) const;

    /// Where a point of the component lies.
    [[nodiscard]] STEPMAP_DETAIL_DECL vector3 operator*(const vector3& point) const;

    friend bool operator==(const placement&, const placement&) = default;

private:
    matrix_type rows_{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0};
};

/// As `at (10, 0, 4)`, followed by its axes if it is turned. Numbers are rounded to a billionth.
STEPMAP_DETAIL_DECL std::string to_string(const placement& where);

template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out,
                                             const placement& where) {
    return out << to_string(where);
}

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/modules/elemental_geometric_shape/detail/placement.ipp>
#endif
