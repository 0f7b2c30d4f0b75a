#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/arm/typed_value.hpp>

#include <cstdint>
#include <optional>
#include <string>

namespace stepmap::arm {

/// The prefixes of SI units.
enum class si_prefix : std::uint8_t {
    exa,
    peta,
    tera,
    giga,
    mega,
    kilo,
    hecto,
    deca,
    deci,
    centi,
    milli,
    micro,
    nano,
    pico,
    femto,
    atto
};
constexpr const char* enumerators(si_prefix /*type*/) {
    return "exa peta tera giga mega kilo hecto deca deci centi milli micro nano pico femto atto";
}

/// What a unit measures. The standard has a subtype for each, such as Length_unit, that combines
/// with the others; flat entities cannot combine, so it is an attribute here.
enum class unit_kind : std::uint8_t {
    amount_of_substance,
    electric_current,
    length,
    luminous_intensity,
    mass,
    plane_angle,
    ratio,
    solid_angle,
    thermodynamic_temperature,
    time,
    area,
    volume
};
constexpr const char* enumerators(unit_kind /*type*/) {
    return "amount_of_substance electric_current length luminous_intensity mass plane_angle ratio "
           "solid_angle thermodynamic_temperature time area volume";
}

/// A number or a text with its measure type: `{"length_measure", 2.5}`.
using measure_value = typed_value;

/// An SI unit, or one that has no name. Millimetres are "metre" with the prefix `milli`.
struct Unit {
    std::string name{};
    bool si_unit{};
    std::optional<si_prefix> prefix{};
    std::optional<unit_kind> kind{};
    using express = declared<dependent>;
    STEPMAP_ENTITY(Unit, name, si_unit, prefix, kind);
};

/// A quantity.
struct Value_with_unit {
    ref<Unit> unit{};
    measure_value value_component{};
    using express = declared<dependent>;
    STEPMAP_ENTITY(Value_with_unit, unit, value_component);
};

/// A unit unrelated to SI, such as a count of pieces.
struct Context_dependent_unit {
    std::string name{};
    bool si_unit{};
    std::optional<si_prefix> prefix{};
    std::optional<unit_kind> kind{};
    using express = declared<subtype_of<Unit>>;
    STEPMAP_ENTITY(Context_dependent_unit, name, si_unit, prefix, kind);
};

/// A unit defined by its size in another, such as the inch.
struct Conversion_based_unit {
    std::string name{};
    bool si_unit{};
    std::optional<si_prefix> prefix{};
    std::optional<unit_kind> kind{};
    ref<Value_with_unit> conversion_factor{};
    using express = declared<subtype_of<Unit>>;
    STEPMAP_ENTITY(Conversion_based_unit, name, si_unit, prefix, kind, conversion_factor);
};

/// A unit raised to a power.
struct Derived_unit_element {
    ref<Unit> base_unit{};
    double exponent{};
    using express = declared<dependent>;
    STEPMAP_ENTITY(Derived_unit_element, base_unit, exponent);
};

/// A product of powers of units. Its name may be empty; its kind is none, area or volume.
struct Derived_unit {
    std::string name{};
    bool si_unit{};
    std::optional<si_prefix> prefix{};
    std::optional<unit_kind> kind{};
    set<ref<Derived_unit_element>, 1> elements{};
    using express = declared<subtype_of<Unit>>;
    STEPMAP_ENTITY(Derived_unit, name, si_unit, prefix, kind, elements);
};

/// How far values may be off.
struct Uncertainty_with_unit {
    ref<Unit> unit{};
    measure_value value_component{};
    std::string name{};
    std::optional<std::string> description{};
    using express = declared<subtype_of<Value_with_unit>>;
    STEPMAP_ENTITY(Uncertainty_with_unit, unit, value_component, name, description);
};

} // namespace stepmap::arm
