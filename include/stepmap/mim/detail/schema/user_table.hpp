#pragma once

#include <stepmap/express/detail/buffer.hpp>
#include <stepmap/mim/detail/forward.hpp>
#include <stepmap/mim/detail/schema/mim_names.hpp>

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
    user_table(const buffer<buffer<reference>>& by_attribute, std::size_t slot_count)
        : first_(slot_count + 2) {
        for (const buffer<reference>& references : by_attribute)
            for (const reference& next : references)
                ++first_[next.to + 2];
        for (std::size_t at = 1; at < first_.size(); ++at)
            first_[at] += first_[at - 1];
        users_.resize(first_.back());
        for (std::size_t attribute = 0; attribute < by_attribute.size(); ++attribute)
            for (const reference& next : by_attribute[attribute])
                users_[first_[next.to + 1]++] = {next.from, static_cast<table_index>(attribute)};
    }

    [[nodiscard]] slice<user> of(slot target) const {
        return {users_.data() + first_[target], first_[target + 1] - first_[target]};
    }

    [[nodiscard]] slice<user> of(slot target, table_index attribute) const {
        const slice<user> all = of(target);
        const user* first = first_from(all, attribute);
        return {first, static_cast<std::size_t>(first_from(all, attribute + 1) - first)};
    }

private:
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

    buffer<std::uint32_t> first_;
    buffer<user> users_;
};

} // namespace stepmap::mim::detail
