#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <string>

namespace stepmap::detail {

/// What a unit measures, and how large it is. Lengths count in millimetres, which keeps the numbers
/// of CAD files exact; all else in SI units.
struct unit_size {
    static constexpr std::size_t plane_angle = 7;
    static constexpr std::size_t solid_angle = 8;

    double factor = 1;
    double zero = 0;                   ///< Where its scale begins, as for Celsius.
    std::array<double, 9> exponents{}; ///< The seven `dimensions`, and the two angles.
    std::string basis{};               ///< The names in it that are related to no other unit.

    void multiply(const unit_size& other, double power) {
        factor *= std::pow(other.factor, power);
        for (std::size_t at = 0; at < exponents.size(); ++at)
            exponents[at] += power * other.exponents[at];
        if (!other.basis.empty())
            basis += power == 1 ? other.basis : other.basis + '^' + std::to_string(power);
    }

    [[nodiscard]] bool measures_as(const unit_size& other) const {
        return exponents == other.exponents && basis == other.basis && std::isnormal(factor) &&
               std::isnormal(other.factor);
    }

    [[nodiscard]] bool equals(const unit_size& other) const {
        return measures_as(other) && zero == other.zero &&
               std::abs((factor / other.factor) - 1) < 1e-9;
    }
};

} // namespace stepmap::detail
