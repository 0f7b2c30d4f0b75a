#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/modules/value_with_unit/arm.hpp>

#include <array>
#include <cstddef>
#include <string_view>
#include <utility>

namespace stepmap::detail {

/// The exponents of length, mass, time, current, temperature, amount and luminous intensity.
using dimensions = std::array<double, 7>;

/// Those of an SI unit; all zero for any other name.
inline dimensions dimensions_of(std::string_view si_name) {
    struct row {
        std::string_view name;
        dimensions exponents;
    };
    static constexpr row table[] = {{"metre", {1}},
                                    {"gram", {0, 1}},
                                    {"second", {0, 0, 1}},
                                    {"ampere", {0, 0, 0, 1}},
                                    {"kelvin", {0, 0, 0, 0, 1}},
                                    {"degree_celsius", {0, 0, 0, 0, 1}},
                                    {"mole", {0, 0, 0, 0, 0, 1}},
                                    {"candela", {0, 0, 0, 0, 0, 0, 1}},
                                    {"hertz", {0, 0, -1}},
                                    {"newton", {1, 1, -2}},
                                    {"pascal", {-1, 1, -2}},
                                    {"joule", {2, 1, -2}},
                                    {"watt", {2, 1, -3}},
                                    {"coulomb", {0, 0, 1, 1}},
                                    {"volt", {2, 1, -3, -1}},
                                    {"farad", {-2, -1, 4, 2}},
                                    {"ohm", {2, 1, -3, -2}},
                                    {"siemens", {-2, -1, 3, 2}},
                                    {"weber", {2, 1, -2, -1}},
                                    {"tesla", {0, 1, -2, -1}},
                                    {"henry", {2, 1, -2, -2}},
                                    {"lumen", {0, 0, 0, 0, 0, 0, 1}},
                                    {"lux", {-2, 0, 0, 0, 0, 0, 1}},
                                    {"becquerel", {0, 0, -1}},
                                    {"gray", {2, 0, -2}},
                                    {"sievert", {2, 0, -2}}};
    for (const row& next : table)
        if (next.name == si_name)
            return next.exponents;
    return {};
}

inline dimensions dimensions_of(arm::unit_kind kind) {
    switch (kind) {
    case arm::unit_kind::amount_of_substance: return dimensions_of("mole");
    case arm::unit_kind::electric_current: return dimensions_of("ampere");
    case arm::unit_kind::length: return dimensions_of("metre");
    case arm::unit_kind::luminous_intensity: return dimensions_of("candela");
    case arm::unit_kind::mass: return dimensions_of("gram");
    case arm::unit_kind::thermodynamic_temperature: return dimensions_of("kelvin");
    case arm::unit_kind::time: return dimensions_of("second");
    case arm::unit_kind::area: return {2};
    case arm::unit_kind::volume: return {3};
    default: return {};
    }
}

/// No real unit is defined through more units than this; the bound ends a cycle.
inline constexpr std::size_t most_unit_factors = 256;

/// Follows conversions and factors down to units whose dimensions are known.
inline dimensions dimensions_of(const arm::objects& model, arm::any_ref object) {
    dimensions sum{};
    buffer<std::pair<arm::any_ref, double>> factors{{object, 1}};
    for (std::size_t next = 0; next < factors.size() && next < most_unit_factors; ++next) {
        const auto [at, power] = factors[next];
        if (!model.as<arm::Unit>(at))
            continue;
        const arm::Unit unit = model.read(model.as<arm::Unit>(at));
        if (unit.kind || unit.si_unit) {
            const dimensions own = unit.kind ? dimensions_of(*unit.kind) : dimensions_of(unit.name);
            for (std::size_t base = 0; base < sum.size(); ++base)
                sum[base] += power * own[base];
        } else if (const auto converted = model.as<arm::Conversion_based_unit>(at)) {
            if (const auto factor = model.read(converted).conversion_factor; model.contains(factor))
                factors.push_back({model.read(factor).unit, power});
        } else if (const auto derived = model.as<arm::Derived_unit>(at)) {
            for (const auto listed : model.read(derived).elements)
                if (model.contains(listed))
                    factors.push_back(
                        {model.read(listed).base_unit, power * model.read(listed).exponent});
        }
    }
    return sum;
}

} // namespace stepmap::detail
