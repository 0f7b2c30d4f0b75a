#pragma once

#include <cstdint>

namespace stepmap::units {

/// The units that have a name here. Write `units::kilogram`; it converts to a `unit`. `pascal_` has
/// its mark because Windows defines a macro of that name.
enum class common : std::uint8_t {
    micrometre,
    millimetre,
    centimetre,
    metre,
    kilometre,
    inch,
    foot,
    square_millimetre,
    square_centimetre,
    square_metre,
    square_inch,
    cubic_millimetre,
    cubic_centimetre,
    cubic_metre,
    cubic_inch,
    litre,
    gram,
    kilogram,
    tonne,
    ounce,
    pound,
    gram_per_cubic_centimetre,
    kilogram_per_cubic_metre,
    pound_per_cubic_inch,
    second,
    minute,
    hour,
    day,
    radian,
    degree,
    kelvin,
    degree_celsius,
    newton,
    kilonewton,
    newton_metre,
    pascal_,
    megapascal,
    bar,
    joule,
    watt,
    kilowatt,
    volt,
    ampere,
    ohm,
    hertz,
    piece
};
using enum common;

} // namespace stepmap::units
