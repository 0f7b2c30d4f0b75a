#pragma once

#include <stepmap/express/detail/number_set.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// Pairs of 32-bit numbers that are gathered first, then sorted, and then looked up by their
/// `from`.
class relation {
public:
    struct pair {
        std::uint32_t from;
        std::uint32_t to;
    };

    /// The places from `first` to just before `last`.
    struct run {
        std::size_t first;
        std::size_t last;

        [[nodiscard]] bool empty() const { return first == last; }
    };

    void add(std::uint32_t from, std::uint32_t to) { packed_.push_back(pack(from, to)); }

    /// Also drops repeats.
    void sort() { packed_.sort(); }

    [[nodiscard]] std::size_t size() const { return packed_.size(); }
    pair operator[](std::size_t at) const {
        return {static_cast<std::uint32_t>(packed_[at] >> half),
                static_cast<std::uint32_t>(packed_[at])};
    }

    /// Where the pair stands, or would stand.
    [[nodiscard]] std::size_t place_of(std::uint32_t from, std::uint32_t to) const {
        return place_of(pack(from, to));
    }
    [[nodiscard]] run run_of(std::uint32_t from) const {
        return {place_of(pack(from, 0)), place_of(pack(from, ~std::uint32_t{0}))};
    }
    [[nodiscard]] bool contains(std::uint32_t from, std::uint32_t to) const {
        return packed_.contains(pack(from, to));
    }

private:
    static constexpr unsigned half = 32;

    static std::uint64_t pack(std::uint64_t from, std::uint32_t to) { return from << half | to; }

    [[nodiscard]] std::size_t place_of(std::uint64_t packed) const {
        return static_cast<std::size_t>(packed_.from(packed) - packed_.begin());
    }

    number_set packed_;
};

} // namespace stepmap::detail
