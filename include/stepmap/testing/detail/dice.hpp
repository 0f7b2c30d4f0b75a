#pragma once

#include <cstddef>
#include <cstdint>

namespace stepmap::testing::detail {

/// SplitMix64: the same numbers with every compiler, which `<random>` does not promise.
class dice {
public:
    explicit dice(std::uint64_t seed) : state_(seed) {}

    /// From 0 to just below `count`.
    std::size_t below(std::size_t count) {
        std::uint64_t mixed = (state_ += 0x9E3779B97F4A7C15U);
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
        return static_cast<std::size_t>((mixed ^ (mixed >> 31U)) % count);
    }
    bool one_in(std::size_t count) { return below(count) == 0; }

private:
    std::uint64_t state_;
};

} // namespace stepmap::testing::detail
