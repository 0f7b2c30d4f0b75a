#pragma once

#include <stepmap/interop/detail/sha256_rounds.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap::interop::detail {

/// SHA-256 of FIPS 180-4. It is here so that JSON needs no second library.
class sha256 {
public:
    explicit sha256(sha256_rounds::block_adder rounds = sha256_rounds::fastest_block_adder())
        : add_block_(rounds) {}

    void add(std::string_view bytes) {
        size_ += bytes.size();
        if (!pending_.empty()) {
            const std::size_t taken = (std::min)(block_size - pending_.size(), bytes.size());
            pending_ += bytes.substr(0, taken);
            bytes.remove_prefix(taken);
            if (pending_.size() < block_size)
                return;
            add_block_(state_, pending_);
        }
        for (; bytes.size() >= block_size; bytes.remove_prefix(block_size))
            add_block_(state_, bytes);
        pending_ = bytes;
    }

    /// The count of bytes so far.
    [[nodiscard]] std::uint64_t size() const { return size_; }

    /// The digest of the bytes so far, in lower-case hexadecimal.
    [[nodiscard]] std::string hex() const {
        std::string padding(1 + (((2 * block_size) - 9 - pending_.size()) % block_size), '\0');
        padding[0] = '\x80';
        for (unsigned shift = 64; shift != 0; shift -= 8)
            padding += static_cast<char>(((size_ * 8) >> (shift - 8)) & 0xFFU);
        sha256 ended = *this;
        ended.add(padding);
        std::string digits;
        for (const std::uint32_t part : ended.state_)
            for (unsigned shift = 32; shift != 0; shift -= 4)
                digits += "0123456789abcdef"[(part >> (shift - 4)) & 15U];
        return digits;
    }

private:
    static constexpr std::size_t block_size = 64;
    sha256_rounds::block_adder add_block_;
    sha256_rounds::state state_{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a,
                                0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19};
    std::string pending_;
    std::uint64_t size_ = 0;
};

} // namespace stepmap::interop::detail
