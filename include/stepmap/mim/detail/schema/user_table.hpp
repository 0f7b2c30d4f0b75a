#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mim/detail/forward.hpp>
#include <stepmap/mim/detail/schema/mim_names.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>

namespace stepmap::mim::detail {

/// An instance that refers to another through an attribute.
struct user {
    slot from = 0;
    table_index attribute = 0;
};

/// The references of a file turned round: the users of each instance.
class user_table {
public:
    struct reference {
        slot from;
        slot to;
    };

    user_table() = default;

    /// A counting sort by target, which keeps the order by attribute.
    user_table(buffer<buffer<reference>> by_attribute, std::size_t slot_count)
        : blocks_((slot_count / block_size) + 1) {
        for (const buffer<reference>& references : by_attribute)
            for (const reference& next : references)
                blocks_[next.to / block_size].used |= bit_of(next.to);
        std::uint32_t targets = 0;
        for (block& next : blocks_) {
            next.used_before = targets;
            targets += static_cast<std::uint32_t>(std::popcount(next.used));
        }
        first_.resize(std::size_t{targets} + 2);
        for (buffer<reference>& references : by_attribute)
            for (reference& next : references) {
                next.to = rank_of(next.to);
                ++first_[next.to + 2];
            }
        for (std::size_t at = 1; at < first_.size(); ++at)
            first_[at] += first_[at - 1];
        users_.resize(first_.back());
        for (std::size_t attribute = 0; attribute < by_attribute.size(); ++attribute)
            for (const reference& next : by_attribute[attribute])
                users_[first_[next.to + 1]++] = {next.from, static_cast<table_index>(attribute)};
    }

    [[nodiscard]] slice<user> of(slot target) const {
        if ((blocks_[target / block_size].used & bit_of(target)) == 0)
            return {users_.data(), 0};
        const std::uint32_t rank = rank_of(target);
        return {users_.data() + first_[rank], first_[rank + 1] - first_[rank]};
    }

    [[nodiscard]] slice<user> of(slot target, table_index attribute) const {
        const slice<user> all = of(target);
        const user* first = first_from(all, attribute);
        return {first, static_cast<std::size_t>(first_from(all, attribute + 1) - first)};
    }

private:
    /// Most of a file is geometry without a known user, which takes only a bit here.
    struct block {
        std::uint32_t used = 0;
        std::uint32_t used_before = 0;
    };
    static constexpr slot block_size = 32;

    static std::uint32_t bit_of(slot at) { return std::uint32_t{1} << (at % block_size); }

    [[nodiscard]] std::uint32_t rank_of(slot target) const {
        const block& around = blocks_[target / block_size];
        return around.used_before +
               static_cast<std::uint32_t>(std::popcount(around.used & (bit_of(target) - 1)));
    }

    static const user* first_from(slice<user> all, int attribute) {
        const user* first = all.first;
        for (std::size_t left = all.size; left != 0;) {
            const std::size_t half = left / 2;
            const bool before = first[half].attribute < attribute;
            first += before ? half + 1 : 0;
            left = before ? left - half - 1 : half;
        }
        return first;
    }

    buffer<block> blocks_;
    buffer<std::uint32_t> first_; ///< By rank.
    buffer<user> users_;
};

} // namespace stepmap::mim::detail
