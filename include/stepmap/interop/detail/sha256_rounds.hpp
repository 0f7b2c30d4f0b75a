#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

// The compression function of FIPS 180-4, whose letters it keeps.
namespace stepmap::interop::detail::sha256_rounds {

using word = std::uint32_t;
using state = std::array<word, 8>;

/// Takes the first 64 bytes into the state.
using block_adder = void (*)(state&, std::string_view);

inline constexpr std::array<word, 64> round_constants{
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2};

constexpr word turned(word x, unsigned bits) {
    return (x >> bits) | (x << (32 - bits));
}

inline void add_block_portably(state& sum, std::string_view bytes) {
    std::array<word, 64> schedule{};
    word* const w = schedule.data(); // Pointers keep an unoptimised build bearable.
    const auto* block = reinterpret_cast<const unsigned char*>(bytes.data());
    for (std::size_t t = 0; t < 16; ++t, block += 4)
        w[t] =
            (word{block[0]} << 24U) | (word{block[1]} << 16U) | (word{block[2]} << 8U) | block[3];
    auto [a, b, c, d, e, f, g, h] = sum;
    const word* const k = round_constants.data();
#ifdef __GNUC__
#pragma GCC unroll 64
#endif
    for (std::size_t t = 0; t < 64; ++t) {
        if (t >= 16)
            w[t] = w[t - 16] + (turned(w[t - 15], 7) ^ turned(w[t - 15], 18) ^ (w[t - 15] >> 3U)) +
                   w[t - 7] + (turned(w[t - 2], 17) ^ turned(w[t - 2], 19) ^ (w[t - 2] >> 10U));
        const word t1 =
            h + (turned(e, 6) ^ turned(e, 11) ^ turned(e, 25)) + ((e & f) ^ (~e & g)) + k[t] + w[t];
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
        sum[at] += worked[at];
}

#if defined(__GNUC__) && defined(__x86_64__)

/// With the processor's SHA instructions. <immintrin.h> would add half a second to each compile.
[[gnu::target("sha,sse4.1")]] inline void add_block_by_processor(state& sum,
                                                                 std::string_view bytes) {
    using words [[gnu::vector_size(16)]] = word;
    using ints [[gnu::vector_size(16)]] = int;
    const auto load = [](const void* from) {
        words loaded;
        std::memcpy(&loaded, from, sizeof loaded);
        return loaded;
    };
    const words first_abef{sum[5], sum[4], sum[1], sum[0]};
    const words first_cdgh{sum[7], sum[6], sum[3], sum[2]};
    auto abef = ints(first_abef);
    auto cdgh = ints(first_cdgh);
    words oldest{}, older{}, old{}, last{}; // NOLINT(*-isolate-declaration)
#pragma GCC unroll 16
    for (std::size_t t = 0; t < 64; t += 4) {
        words w;
        if (t < 16) {
            w = load(bytes.data() + (4 * t));
            w = (w << 24U) | ((w << 8U) & 0xFF0000U) | ((w >> 8U) & 0xFF00U) | (w >> 24U);
        } else {
            w = words(__builtin_ia32_sha256msg1(ints(oldest), ints(older))) +
                words{old[1], old[2], old[3], last[0]};
            w = words(__builtin_ia32_sha256msg2(ints(w), ints(last)));
        }
        oldest = older;
        older = old;
        old = last;
        last = w;
        const auto added = ints(w + load(round_constants.data() + t));
        cdgh = __builtin_ia32_sha256rnds2(cdgh, abef, added);
        abef = __builtin_ia32_sha256rnds2(abef, cdgh, ints{added[2], added[3], 0, 0});
    }
    const words one = words(abef) + first_abef;
    const words two = words(cdgh) + first_cdgh;
    sum = {one[3], one[2], two[3], two[2], one[1], one[0], two[1], two[0]};
}

inline block_adder fastest_block_adder() {
    const auto cpuid = [](word leaf) {
        word a = leaf, b = 0, c = 0, d = 0; // NOLINT(*-isolate-declaration, *-const-correctness)
        __asm__("cpuid" : "+a"(a), "=b"(b), "+c"(c), "=d"(d));
        return std::array{a, b};
    };
    constexpr word feature_leaf = 7;
    constexpr word sha_bit = word{1} << 29U;
    static const bool has_sha =
        cpuid(0)[0] >= feature_leaf && (cpuid(feature_leaf)[1] & sha_bit) != 0;
    return has_sha ? add_block_by_processor : add_block_portably;
}

#else

inline block_adder fastest_block_adder() {
    return add_block_portably;
}

#endif

} // namespace stepmap::interop::detail::sha256_rounds
