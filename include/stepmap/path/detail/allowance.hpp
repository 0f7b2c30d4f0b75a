#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/express/limits.hpp>

#include <cstdint>
#include <string>

namespace stepmap::detail {

/// What reading one file may still cost, in bytes. A small file can spell a huge ARM, as when each
/// of many objects gets a copy of one long text.
class allowance {
public:
    allowance(std::uint64_t text_size, const limits& bounds) : expansion_(bounds.expansion) {
        constexpr std::uint64_t free_of_charge = std::uint64_t{64} << 20U;
        constexpr std::uint64_t most = ~std::uint64_t{0} - free_of_charge;
        left_ =
            free_of_charge + (expansion_ <= most / (text_size + 1) ? expansion_ * text_size : most);
    }

    void spend(std::uint64_t bytes) {
        if (bytes > left_)
            refuse_more();
        left_ -= bytes;
    }

private:
    [[noreturn]] void refuse_more() const {
        refuse("limit-expansion", "the ARM would be more than limits::expansion, which is " +
                                      std::to_string(expansion_) +
                                      ", times as large as the instances that it is read from");
    }

    std::uint64_t expansion_;
    std::uint64_t left_ = 0;
};

} // namespace stepmap::detail
