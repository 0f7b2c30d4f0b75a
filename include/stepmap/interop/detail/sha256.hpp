#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap::interop::detail {

/// SHA-256 of FIPS 180-4, whose letters it keeps. It is here so that JSON needs no second library.
class sha256 {
public:
    void add(std::string_view bytes) {
        size_ += bytes.size();
        if (!pending_.empty()) {
            const std::size_t taken = (std::min)(block_size - pending_.size(), bytes.size());
            pending_ += bytes.substr(0, taken);
            bytes.remove_prefix(taken);
            if (pending_.size() < block_size)
                return;
            add_block(pending_);
        }
        for (; bytes.size() >= block_size; bytes.remove_prefix(block_size))
            add_block(bytes);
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
        for (const word part : ended.state_)
            for (unsigned shift = 32; shift != 0; shift -= 4)
                digits += "0123456789abcdef"[(part >> (shift - 4)) & 15U];
        return digits;
    }

private:
    using word = std::uint32_t;
    static constexpr std::size_t block_size = 64;
    static constexpr std::array<word, 64> round_constants{
        0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4,
        0xab1c5ed5, 0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe,
        0x9bdc06a7, 0xc19bf174, 0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f,
        0x4a7484aa, 0x5cb0a9dc, 0x76f988da, 0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7,
        0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967, 0x27b70a85, 0x2e1b2138, 0x4d2c6dfc,
        0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85, 0xa2bfe8a1, 0xa81a664b,
        0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070, 0x19a4c116,
        0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
        0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7,
        0xc67178f2};

    static constexpr word turned(word x, unsigned bits) { return (x >> bits) | (x << (32 - bits)); }

    void add_block(std::string_view bytes) {
        std::array<word, 64> schedule{};
        word* const w = schedule.data(); // Pointers keep an unoptimised build bearable.
        const auto* block = reinterpret_cast<const unsigned char*>(bytes.data());
        for (std::size_t t = 0; t < 16; ++t, block += 4)
            w[t] = (word{block[0]} << 24U) | (word{block[1]} << 16U) | (word{block[2]} << 8U) |
                   block[3];
        auto [a, b, c, d, e, f, g, h] = state_;
        const word* const k = round_constants.data();
#ifdef __GNUC__
#pragma GCC unroll 64
#endif
        for (std::size_t t = 0; t < 64; ++t) {
            if (t >= 16)
                w[t] = w[t - 16] +
                       (turned(w[t - 15], 7) ^ turned(w[t - 15], 18) ^ (w[t - 15] >> 3U)) +
                       w[t - 7] + (turned(w[t - 2], 17) ^ turned(w[t - 2], 19) ^ (w[t - 2] >> 10U));
            const word t1 = h + (turned(e, 6) ^ turned(e, 11) ^ turned(e, 25)) +
                            ((e & f) ^ (~e & g)) + k[t] + w[t];
            const word t2 =
                (turned(a, 2) ^ turned(a, 13) ^ turned(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
            h = g;
            g = f;
            f = e;
            e = d + t1;
            d = c;
            c = b;
            b = a;
            a = t1 + t2;
        }
        const std::array<word, 8> worked{a, b, c, d, e, f, g, h};
        for (std::size_t at = 0; at < worked.size(); ++at)
            state_[at] += worked[at];
    }

    std::array<word, 8> state_{0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a,
                               0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19};
    std::string pending_;
    std::uint64_t size_ = 0;
};

} // namespace stepmap::interop::detail
