#pragma once

#include <stepmap/express/detail/buffer.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// Numbers that are gathered first, then sorted, and then looked up.
class number_set : public buffer<std::uint64_t> {
public:
    /// Also drops repeats.
    void sort() {
        std::size_t kept = 1;
        while (kept < size() && data()[kept - 1] < data()[kept])
            ++kept;
        if (kept >= size())
            return;
        std::sort(begin(), end());
        kept = 1;
        for (const std::uint64_t number : *this)
            if (number != data()[kept - 1])
                data()[kept++] = number;
        truncate(kept);
    }

    /// The first that is not less than `least`.
    [[nodiscard]] const std::uint64_t* from(std::uint64_t least) const {
        return std::lower_bound(begin(), end(), least);
    }

    [[nodiscard]] bool contains(std::uint64_t number) const {
        const std::uint64_t* found = from(number);
        return found != end() && *found == number;
    }
};

} // namespace stepmap::detail
