#pragma once

#include <stepmap/modules/date_time/chrono.hpp>

#include <chrono>
#include <optional>

namespace stepmap {

/// A day, or a time on one: `2026y / 12 / 20`, `std::chrono::system_clock::now()`, or a
/// `zoned_moment`.
class moment {
public:
    // NOLINTBEGIN(*-explicit-constructor, *-explicit-conversions): it stands for each of them.
    moment(std::chrono::year_month_day day) : day_(day) {}
    moment(const zoned_moment& time)
        : day_(std::chrono::floor<std::chrono::days>(time.utc + time.offset)), time_(time) {}
    template <class Duration>
    moment(std::chrono::sys_time<Duration> utc)
        : moment(zoned_moment{std::chrono::floor<std::chrono::microseconds>(utc)}) {}
    // NOLINTEND(*-explicit-constructor, *-explicit-conversions)

    /// In its own zone.
    [[nodiscard]] std::chrono::year_month_day day() const { return day_; }
    [[nodiscard]] std::optional<zoned_moment> time() const { return time_; }

    friend bool operator==(const moment&, const moment&) = default;

private:
    std::chrono::year_month_day day_;
    std::optional<zoned_moment> time_;
};

} // namespace stepmap
