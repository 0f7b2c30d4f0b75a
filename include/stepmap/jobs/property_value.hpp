#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/detail/number_text.hpp>
#include <stepmap/modules/value_with_unit/units.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stepmap {

/// What a property says: a text, a number with or without a unit, an integer or a truth value.
class property_value {
public:
    // NOLINTBEGIN(*-explicit-constructor, *-explicit-conversions): it stands for each of them.
    property_value(std::string text = {}) : value_(std::move(text)) {}
    property_value(std::string_view text) : value_(std::string(text)) {}
    property_value(const char* text) : value_(std::string(text)) {}
    property_value(quantity amount) : value_(std::move(amount)) {}
    template <class Number>
        requires(std::is_arithmetic_v<Number> && !std::is_same_v<Number, char>)
    property_value(Number number) : value_(static_cast<stored<Number>>(number)) {
        if (std::is_unsigned_v<Number> && integer().value_or(0) < 0)
            detail::refuse("number-out-of-range",
                           std::to_string(number) + " is too large for a property");
    }
    // NOLINTEND(*-explicit-constructor, *-explicit-conversions)

    // Each is unset if the value is of another kind.
    [[nodiscard]] std::optional<std::string> text() const { return get<std::string>(); }
    [[nodiscard]] std::optional<quantity> amount() const { return get<quantity>(); }
    [[nodiscard]] std::optional<std::int64_t> integer() const { return get<std::int64_t>(); }

    /// A number without a unit, be it an integer.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::optional<double> number() const;

    /// Also of the texts 'TRUE' and 'FALSE', which stand for it where a protocol has no such value.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::optional<bool> truth() const;

    /// The amount in that unit. Throws `error` if it is none, or of another kind.
    [[nodiscard]] STEPMAP_DETAIL_DECL double in(const units::unit& unit) const;

    friend bool operator==(const property_value&, const property_value&) = default;

private:
    template <class Number>
    using stored =
        std::conditional_t<std::is_same_v<Number, bool>, bool,
                           std::conditional_t<std::is_integral_v<Number>, std::int64_t, double>>;

    template <class Kind>
    [[nodiscard]] std::optional<Kind> get() const {
        const Kind* found = boost::variant2::get_if<Kind>(&value_);
        return found != nullptr ? std::optional(*found) : std::nullopt;
    }

    boost::variant2::variant<std::string, quantity, std::int64_t, double, bool> value_;
};

/// As `anodised`, `2.5 kilogram`, `4` or `true`.
template <std::same_as<property_value> Value> // So that nothing else converts to it here.
std::string to_string(const Value& value) {
    if (const auto text = value.text())
        return *text;
    if (const auto amount = value.amount())
        return to_string(*amount);
    if (const auto integer = value.integer())
        return std::to_string(*integer);
    if (const auto number = value.number())
        return detail::number_text(*number);
    return value.truth() == true ? "true" : "false";
}

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/property_value.ipp>
#endif
