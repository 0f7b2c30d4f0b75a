#pragma once

#include <stepmap/arm/try_read.hpp>
#include <stepmap/express/detail/number_text.hpp>
#include <stepmap/express/detail/words.hpp>
#include <stepmap/modules/value_with_unit/detail/unit_recipes.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace stepmap {

namespace detail {

inline std::string own_name(const arm::Unit& unit) {
    const std::string name =
        unit.si_unit && unit.name == "degree_celsius" ? "degree celsius" : unit.name;
    return unit.prefix
               ? std::string(word_at(enumerators(*unit.prefix), static_cast<int>(*unit.prefix))) +
                     name
               : name;
}

inline std::string name_of_product(const arm::objects& model, const arm::Derived_unit& unit) {
    std::string name;
    for (const arm::any_ref listed : unit.elements)
        if (const auto factor = arm::try_read<arm::Derived_unit_element>(model, listed)) {
            const auto base = arm::try_read<arm::Unit>(model, factor->base_unit);
            name += (name.empty() ? "" : " ") + (base ? own_name(*base) : "?") +
                    (factor->exponent == 1 ? "" : '^' + number_text(factor->exponent));
        }
    return name;
}

/// `budget` bounds the units that are visited, which ends a cycle.
inline unit_size size_of(const arm::objects& model, arm::any_ref object, std::size_t& budget) {
    const auto unit = budget != 0 ? arm::try_read<arm::Unit>(model, object) : std::nullopt;
    if (!unit)
        return {.factor = 0};
    --budget;
    if (unit->si_unit)
        return size_of_si(unit->name, unit->prefix);
    unit_size size;
    if (const auto converted = arm::try_read<arm::Conversion_based_unit>(model, object)) {
        const auto factor =
            arm::try_read<arm::Value_with_unit>(model, converted->conversion_factor);
        const double* times =
            factor ? boost::variant2::get_if<double>(&factor->value_component.value) : nullptr;
        size.factor = times != nullptr && *times > 0 ? *times : 0;
        size.multiply(size_of(model, factor.value_or(arm::Value_with_unit{}).unit, budget), 1);
        // Fahrenheit is stated so, but its zero cannot be.
        if (size.exponents == size_of(units::kelvin).exponents)
            size.basis = unit->name;
    } else if (const auto derived = arm::try_read<arm::Derived_unit>(model, object)) {
        for (const arm::any_ref listed : derived->elements) {
            const auto factor = arm::try_read<arm::Derived_unit_element>(model, listed)
                                    .value_or(arm::Derived_unit_element{{}, 1});
            size.multiply(size_of(model, factor.base_unit, budget), factor.exponent);
        }
    } else if (unit->kind && unit->kind != arm::unit_kind::ratio) {
        size.basis = "unknown " + unit->name;
    } else if (const std::string name = lower_case(trimmed(unit->name));
               !name.empty() && name != "piece" &&
               index_of_word(recipe_of(units::piece).symbols, name) < 0) {
        size.basis = name;
    }
    return size;
}

} // namespace detail

units::unit::unit(common known)
    : name_(detail::recipe_of(known).name), size_(detail::size_of(known)) {}

units::unit units::named(std::string_view name) {
    for (int number = 0; number <= static_cast<int>(piece); ++number) {
        const detail::unit_recipe& recipe = detail::recipe_of(static_cast<common>(number));
        bool fits = detail::same_but_for_case(name, recipe.name);
        for (std::string_view symbols = recipe.symbols; !symbols.empty();)
            fits = detail::take_word(symbols) == name || fits;
        if (fits)
            return static_cast<common>(number);
    }
    detail::refuse("unknown-unit",
                   "no common unit has the name or symbol '" + std::string(name) + "'");
}

double quantity::in(const units::unit& other) const {
    if (!unit.converts_to(other))
        detail::refuse("wrong-unit",
                       to_string(*this) + " cannot be converted to " + to_string(other));
    const detail::unit_size& from = size_of(unit);
    const detail::unit_size& to = size_of(other);
    return (value * from.factor / to.factor) + ((from.zero - to.zero) / to.factor);
}

std::string to_string(const quantity& amount) {
    const std::string name = to_string(amount.unit);
    return detail::number_text(amount.value) + (name.empty() ? "" : " ") + name;
}

units::unit unit_of(const arm::objects& model, arm::ref<arm::Unit> unit) {
    std::string name = detail::own_name(model.read(unit));
    if (const auto derived = arm::try_read<arm::Derived_unit>(model, unit); derived && name.empty())
        name = detail::name_of_product(model, *derived);
    std::size_t budget = detail::most_unit_factors;
    return {name, detail::size_of(model, unit, budget)};
}

std::optional<quantity> quantity_of(const arm::objects& model,
                                    arm::ref<arm::Value_with_unit> value) {
    const arm::Value_with_unit amount = model.read(value);
    const double* number = boost::variant2::get_if<double>(&amount.value_component.value);
    if (number == nullptr || !model.as<arm::Unit>(amount.unit))
        return std::nullopt;
    return quantity{*number, unit_of(model, amount.unit)};
}

} // namespace stepmap
