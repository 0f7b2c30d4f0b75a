#pragma once

#include <stepmap/express/detail/name_hash.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// The place of an entity, type or attribute in the tables of a schema.
using table_index = std::uint16_t;
inline constexpr table_index no_index = 0xFFFF;

/// Numbers the names of a schema in the order added, at compile time or at run time.
class name_table {
public:
    static constexpr std::size_t capacity = 1536;

    /// The number of the name; a new one if it had none. At most `capacity` may be added.
    constexpr table_index add(name_hash hash) {
        const std::size_t at = bucket_of(hash);
        if (numbers_[at] == 0) {
            hashes_[at] = hash;
            numbers_[at] = ++size_;
        }
        return static_cast<table_index>(numbers_[at] - 1);
    }

    /// The number of the name, or `no_index`.
    [[nodiscard]] constexpr table_index find(name_hash hash) const {
        return static_cast<table_index>(numbers_[bucket_of(hash)] - 1);
    }

    [[nodiscard]] constexpr table_index size() const { return size_; }

private:
    static constexpr std::size_t buckets = 2048;

    [[nodiscard]] constexpr std::size_t bucket_of(name_hash hash) const {
        auto at = static_cast<std::size_t>((hash >> 20U) % buckets);
        while (numbers_[at] != 0 && hashes_[at] != hash)
            at = (at + 1) % buckets;
        return at;
    }

    name_hash hashes_[buckets]{};
    table_index numbers_[buckets]{};
    table_index size_ = 0;
};

} // namespace stepmap::detail
