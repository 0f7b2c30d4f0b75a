#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/modules/value_with_unit/arm.hpp>
#include <stepmap/modules/value_with_unit/common_units.hpp>
#include <stepmap/modules/value_with_unit/detail/unit_size.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace stepmap {

namespace units {

/// A unit of measure, apart from any model. Two are equal if they are of one kind and size.
class unit {
public:
    STEPMAP_DETAIL_DECL
    unit(common known = piece); // NOLINT(*-explicit-constructor, *-explicit-conversions)
    unit(std::string name, detail::unit_size size)
        : name_(std::move(name)), size_(std::move(size)) {}

    /// Whether they measure the same kind of thing.
    [[nodiscard]] bool converts_to(const unit& other) const {
        return size_.measures_as(other.size_);
    }

    friend bool operator==(const unit& left, const unit& right) {
        return left.size_.equals(right.size_);
    }
    friend const detail::unit_size& size_of(const unit& of) { return of.size_; }
    friend std::string to_string(const unit& of);

private:
    std::string name_;
    detail::unit_size size_;
};

/// Its name, as "millimetre", or as a file gives it.
inline std::string to_string(const unit& of) {
    return of.name_;
}

/// The common unit of that name or symbol: "kilogram", "kg", "g/cm3". Throws `error` if there is
/// none.
[[nodiscard]] STEPMAP_DETAIL_DECL unit named(std::string_view name);

} // namespace units

/// A number with its unit.
struct quantity {
    double value = 0;
    units::unit unit{};

    /// The number in another unit. Throws `error` if that is of another kind.
    [[nodiscard]] STEPMAP_DETAIL_DECL double in(const units::unit& other) const;

    friend bool operator==(const quantity&, const quantity&) = default;
};

/// As "2.5 kilogram".
STEPMAP_DETAIL_DECL std::string to_string(const quantity& amount);

/// What a unit of the model stands for, by the file's own factors. One that is broken, or has only
/// a name, converts to no other. Throws `error` for a reference that leads to no unit.
[[nodiscard]] STEPMAP_DETAIL_DECL units::unit unit_of(const arm::objects& model,
                                                      arm::ref<arm::Unit> unit);

/// Unset if the value is a text, or its unit is missing.
[[nodiscard]] STEPMAP_DETAIL_DECL std::optional<quantity>
quantity_of(const arm::objects& model, arm::ref<arm::Value_with_unit> value);

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/modules/value_with_unit/detail/units.ipp>
#endif
