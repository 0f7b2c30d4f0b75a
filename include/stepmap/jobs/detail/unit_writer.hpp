#pragma once

#include <stepmap/jobs/detail/reuse.hpp>
#include <stepmap/modules/value_with_unit/detail/unit_recipes.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>

#include <optional>
#include <string>
#include <string_view>

namespace stepmap::detail {

/// What files call one kind of quantity.
struct measure_kind {
    units::common example;
    const char* type;
    std::optional<arm::unit_kind> kind{};
    bool needs_ap242 = false;
};

inline constexpr measure_kind measure_kinds[] = {
    {units::millimetre, "length_measure", arm::unit_kind::length},
    {units::kilogram, "mass_measure", arm::unit_kind::mass},
    {units::second, "time_measure", arm::unit_kind::time},
    {units::radian, "plane_angle_measure", arm::unit_kind::plane_angle},
    {units::kelvin, "thermodynamic_temperature_measure", arm::unit_kind::thermodynamic_temperature},
    {units::ampere, "electric_current_measure", arm::unit_kind::electric_current},
    {units::square_millimetre, "area_measure"},
    {units::cubic_millimetre, "volume_measure"},
    {units::piece, "count_measure"},
    {units::newton, "force_measure", {}, true},
    {units::pascal_, "pressure_measure", {}, true},
    {units::watt, "power_measure", {}, true},
    {units::volt, "electric_potential_measure", {}, true},
    {units::ohm, "resistance_measure", {}, true},
    {units::hertz, "frequency_measure", {}, true}};

inline measure_kind kind_of_measure(const units::unit& unit) {
    for (const measure_kind& known : measure_kinds)
        if (unit.converts_to(known.example))
            return known;
    return {units::piece, "numeric_measure"};
}

/// Gives units and numbers the form of ARM objects. It takes the units that the model has.
class unit_writer {
public:
    explicit unit_writer(arm::objects& model) : model_(model) {}

    [[nodiscard]] arm::measure_value measure(const quantity& amount) const {
        if (amount.unit == units::degree_celsius && model_.protocol() != "ap203")
            return {"celsius_temperature_measure", amount.value};
        const measure_kind kind = kind_of_measure(amount.unit);
        return {kind.needs_ap242 && model_.protocol() != "ap242" ? "numeric_measure" : kind.type,
                amount.value};
    }

    /// Null if it is no common unit, no multiple of one, and more than a name.
    arm::ref<arm::Unit> unit(const units::unit& wanted) {
        if (const auto known = find(wanted))
            return known;
        if (const auto same = common_where([&](const units::unit& next) { return next == wanted; }))
            return add(*same);
        if (const auto like =
                common_where([&](const units::unit& next) { return next.converts_to(wanted); }))
            return multiple(to_string(wanted), {quantity{1, wanted}.in(*like), *like});
        const unit_size& size = size_of(wanted);
        if (size.factor != 1 || size.basis != lower_case(trimmed(to_string(wanted))))
            return {};
        return model_.add(arm::Context_dependent_unit{.name = to_string(wanted)});
    }

private:
    template <class Test>
    static std::optional<units::common> common_where(Test fits) {
        for (int number = 0; number <= static_cast<int>(units::piece); ++number)
            if (fits(static_cast<units::common>(number)))
                return static_cast<units::common>(number);
        return std::nullopt;
    }

    /// A unit without a name is taken for a count, and is no good one to reuse.
    [[nodiscard]] arm::ref<arm::Unit> find(const units::unit& wanted) const {
        const auto all = model_.refs<arm::Unit>();
        for (std::size_t at = all.size(); at-- != 0;)
            if (const units::unit next = unit_of(model_, all[at]);
                next == wanted && !to_string(next).empty())
                return all[at];
        return {};
    }

    arm::ref<arm::Unit> multiple(const std::string& name, const quantity& size) {
        return model_.add(arm::Conversion_based_unit{
            .name = name,
            .kind = kind_of_measure(size.unit).kind,
            .conversion_factor = model_.add(arm::Value_with_unit{unit(size.unit), measure(size)})});
    }

    arm::ref<arm::Unit> add(units::common known) {
        const unit_recipe& recipe = recipe_of(known);
        if (*recipe.si_name != '\0')
            return model_.add(
                arm::Unit{recipe.si_name, true, recipe.prefix, kind_of_measure(known).kind});
        if (recipe.times != 1)
            return multiple(recipe.name, {recipe.times, recipe.factors[0].of});
        if (known == units::piece)
            return model_.add(arm::Context_dependent_unit{.name = recipe.name});
        arm::Derived_unit product{.name = recipe.name};
        for (const unit_recipe::power& next : recipe.factors)
            if (next.exponent != 0)
                product.elements.push_back(
                    model_.add(arm::Derived_unit_element{unit(next.of), next.exponent}));
        return model_.add(std::move(product));
    }

    arm::objects& model_;
};

} // namespace stepmap::detail
