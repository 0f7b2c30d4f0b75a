#pragma once

#include <stepmap/express/detail/number_text.hpp>

#include <iosfwd>
#include <string>

namespace stepmap {

/// A point or a direction in space.
struct vector3 {
    double x = 0;
    double y = 0;
    double z = 0;

    friend bool operator==(const vector3&, const vector3&) = default;
};

/// As `(10, 0, 4)`.
inline std::string to_string(const vector3& point) {
    return '(' + detail::number_text(point.x) + ", " + detail::number_text(point.y) + ", " +
           detail::number_text(point.z) + ')';
}

template <class Traits>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out,
                                             const vector3& point) {
    return out << to_string(point);
}

} // namespace stepmap
