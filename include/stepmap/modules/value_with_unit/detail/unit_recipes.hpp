#pragma once

#include <stepmap/modules/value_with_unit/common_units.hpp>
#include <stepmap/modules/value_with_unit/detail/dimensions.hpp>
#include <stepmap/modules/value_with_unit/detail/unit_size.hpp>

#include <cmath>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string_view>

namespace stepmap::detail {

/// `stepmap::units::common` in the words of a file: an SI unit, a multiple of another, a product of
/// powers, or else a count.
struct unit_recipe {
    struct power {
        units::common of{};
        double exponent = 0;
    };
    const char* name = "";
    const char* symbols = "";
    const char* si_name = "";
    std::optional<arm::si_prefix> prefix{};
    double times = 1;
    power factors[2]{};
};

inline const unit_recipe& recipe_of(units::common unit) {
    using enum units::common;
    static constexpr unit_recipe table[] = {
        {.name = "micrometre",
         .symbols = "um micrometer",
         .si_name = "metre",
         .prefix = arm::si_prefix::micro},
        {.name = "millimetre",
         .symbols = "mm millimeter",
         .si_name = "metre",
         .prefix = arm::si_prefix::milli},
        {.name = "centimetre",
         .symbols = "cm centimeter",
         .si_name = "metre",
         .prefix = arm::si_prefix::centi},
        {.name = "metre", .symbols = "m meter", .si_name = "metre"},
        {.name = "kilometre",
         .symbols = "km kilometer",
         .si_name = "metre",
         .prefix = arm::si_prefix::kilo},
        {.name = "inch", .symbols = "in", .times = 25.4, .factors = {{millimetre, 1}}},
        {.name = "foot", .symbols = "ft", .times = 304.8, .factors = {{millimetre, 1}}},
        {.name = "square millimetre", .symbols = "mm2", .factors = {{millimetre, 2}}},
        {.name = "square centimetre", .symbols = "cm2", .factors = {{centimetre, 2}}},
        {.name = "square metre", .symbols = "m2", .factors = {{metre, 2}}},
        {.name = "square inch", .symbols = "in2", .factors = {{inch, 2}}},
        {.name = "cubic millimetre", .symbols = "mm3", .factors = {{millimetre, 3}}},
        {.name = "cubic centimetre", .symbols = "cm3", .factors = {{centimetre, 3}}},
        {.name = "cubic metre", .symbols = "m3", .factors = {{metre, 3}}},
        {.name = "cubic inch", .symbols = "in3", .factors = {{inch, 3}}},
        {.name = "litre",
         .symbols = "l L liter",
         .times = 1000,
         .factors = {{cubic_centimetre, 1}}},
        {.name = "gram", .symbols = "g", .si_name = "gram"},
        {.name = "kilogram", .symbols = "kg", .si_name = "gram", .prefix = arm::si_prefix::kilo},
        {.name = "tonne", .symbols = "t", .times = 1000, .factors = {{kilogram, 1}}},
        {.name = "ounce", .symbols = "oz", .times = 0.028349523125, .factors = {{kilogram, 1}}},
        {.name = "pound", .symbols = "lb", .times = 0.45359237, .factors = {{kilogram, 1}}},
        {.name = "gram per cubic centimetre",
         .symbols = "g/cm3",
         .factors = {{gram, 1}, {centimetre, -3}}},
        {.name = "kilogram per cubic metre",
         .symbols = "kg/m3",
         .factors = {{kilogram, 1}, {metre, -3}}},
        {.name = "pound per cubic inch", .symbols = "lb/in3", .factors = {{pound, 1}, {inch, -3}}},
        {.name = "second", .symbols = "s", .si_name = "second"},
        {.name = "minute", .symbols = "min", .times = 60, .factors = {{second, 1}}},
        {.name = "hour", .symbols = "h", .times = 3600, .factors = {{second, 1}}},
        {.name = "day", .symbols = "d", .times = 86400, .factors = {{second, 1}}},
        {.name = "radian", .symbols = "rad", .si_name = "radian"},
        {.name = "degree",
         .symbols = "deg",
         .times = 0.017453292519943295,
         .factors = {{radian, 1}}},
        {.name = "kelvin", .symbols = "K", .si_name = "kelvin"},
        {.name = "degree celsius", .symbols = "degC", .si_name = "degree_celsius"},
        {.name = "newton", .symbols = "N", .si_name = "newton"},
        {.name = "kilonewton",
         .symbols = "kN",
         .si_name = "newton",
         .prefix = arm::si_prefix::kilo},
        {.name = "newton metre", .symbols = "Nm", .factors = {{newton, 1}, {metre, 1}}},
        {.name = "pascal", .symbols = "Pa", .si_name = "pascal"},
        {.name = "megapascal",
         .symbols = "MPa",
         .si_name = "pascal",
         .prefix = arm::si_prefix::mega},
        {.name = "bar", .symbols = "", .times = 0.1, .factors = {{megapascal, 1}}},
        {.name = "joule", .symbols = "J", .si_name = "joule"},
        {.name = "watt", .symbols = "W", .si_name = "watt"},
        {.name = "kilowatt", .symbols = "kW", .si_name = "watt", .prefix = arm::si_prefix::kilo},
        {.name = "volt", .symbols = "V", .si_name = "volt"},
        {.name = "ampere", .symbols = "A", .si_name = "ampere"},
        {.name = "ohm", .symbols = "", .si_name = "ohm"},
        {.name = "hertz", .symbols = "Hz", .si_name = "hertz"},
        {.name = "piece", .symbols = "each pieces ea pcs"}};
    static_assert(std::size(table) == static_cast<std::size_t>(piece) + 1);
    return table[static_cast<std::size_t>(unit)];
}

inline unit_size size_of_si(std::string_view name, std::optional<arm::si_prefix> prefix) {
    constexpr int tens[] = {18, 15, 12, 9, 6, 3, 2, 1, -1, -2, -3, -6, -9, -12, -15, -18};
    constexpr double freezing_point = 273.15;
    const dimensions own = dimensions_of(name);
    const auto place = static_cast<std::size_t>(prefix.value_or(arm::si_prefix{}));
    unit_size size{.zero = name == "degree_celsius" ? freezing_point : 0};
    for (std::size_t at = 0; at < own.size(); ++at)
        size.exponents[at] = own[at];
    size.exponents[unit_size::plane_angle] = name == "radian" ? 1 : 0;
    size.exponents[unit_size::solid_angle] = name == "steradian" ? 1 : 0;
    size.factor = std::pow(10.0, (prefix && place < std::size(tens) ? tens[place] : 0) +
                                     (3 * own[0]) - (name == "gram" ? 3 : 0));
    return size;
}

inline unit_size size_of(units::common unit) {
    const unit_recipe& recipe = recipe_of(unit);
    if (*recipe.si_name != '\0')
        return size_of_si(recipe.si_name, recipe.prefix);
    unit_size size{.factor = recipe.times};
    for (const unit_recipe::power& next : recipe.factors)
        if (next.exponent != 0)
            size.multiply(size_of(next.of), next.exponent);
    return size;
}

} // namespace stepmap::detail
