#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#if defined(__SSE2__) || defined(_M_X64)
#include <emmintrin.h>
#define STEPMAP_DETAIL_SSE2
#elif defined(__ARM_NEON) && defined(__AARCH64EL__)
#include <arm_neon.h>
#define STEPMAP_DETAIL_NEON
#endif

namespace stepmap::mim::detail {

/// The searches that all scanning rests on. Each gives `end` when it finds nothing. A null
/// `end` is allowed where the text is known to hold a match.
struct portable_search {
    /// The first of the `Wanted` bytes.
    template <char... Wanted>
    static const char* find(const char* at, const char* end) noexcept {
        while (at != end && ((*at != Wanted) && ...))
            ++at;
        return at;
    }

    /// The first byte that does not stand for itself in a string.
    static const char* find_special(const char* at, const char* end) noexcept {
        while (at != end && *at >= ' ' && *at <= '~' && *at != '\'' && *at != '\\')
            ++at;
        return at;
    }

    /// The first byte that is no capital letter, digit or `_`.
    static const char* skip_capitals(const char* at, const char* end) noexcept {
        while (at != end &&
               ((*at >= 'A' && *at <= 'Z') || (*at >= '0' && *at <= '9') || *at == '_'))
            ++at;
        return at;
    }

    /// The first byte that the scanner must look at in a statement: one of `;<='/\`, a control
    /// character, or no ASCII.
    static const char* find_in_statement(const char* at, const char* end) noexcept {
        while (at != end && static_cast<signed char>(*at) >= ' ' && (*at < ';' || *at > '=') &&
               *at != '\'' && *at != '/' && *at != '\\')
            ++at;
        return at;
    }
};

#if defined(STEPMAP_DETAIL_SSE2)

/// Sixteen bytes, compared at once.
struct lanes {
    __m128i bytes;

    static lanes load(const char* at) noexcept {
        return {_mm_loadu_si128(reinterpret_cast<const __m128i*>(at))};
    }
    [[nodiscard]] lanes equal(char byte) const noexcept {
        return {_mm_cmpeq_epi8(bytes, _mm_set1_epi8(byte))};
    }
    [[nodiscard]] lanes signed_less(char byte) const noexcept {
        return {_mm_cmplt_epi8(bytes, _mm_set1_epi8(byte))};
    }
    [[nodiscard]] lanes with_bits(char bits) const noexcept {
        return {_mm_or_si128(bytes, _mm_set1_epi8(bits))};
    }
    [[nodiscard]] lanes between(char least, char most) const noexcept {
        // Moves `most` to the top of the signed range, so that one comparison does.
        const __m128i moved = _mm_add_epi8(bytes, _mm_set1_epi8(static_cast<char>(127 - most)));
        return {_mm_cmpgt_epi8(moved, _mm_set1_epi8(static_cast<char>(126 - most + least)))};
    }
    lanes operator|(lanes other) const noexcept { return {_mm_or_si128(bytes, other.bytes)}; }

    static constexpr int bits_per_lane = 1;
    [[nodiscard]] unsigned mask() const noexcept {
        return static_cast<unsigned>(_mm_movemask_epi8(bytes));
    }
};

#elif defined(STEPMAP_DETAIL_NEON)

/// Sixteen bytes, compared at once.
struct lanes {
    uint8x16_t bytes;

    static lanes load(const char* at) noexcept {
        return {vld1q_u8(static_cast<const std::uint8_t*>(static_cast<const void*>(at)))};
    }
    [[nodiscard]] lanes equal(char byte) const noexcept {
        return {vceqq_u8(bytes, vdupq_n_u8(static_cast<std::uint8_t>(byte)))};
    }
    [[nodiscard]] lanes signed_less(char byte) const noexcept {
        return {vcltq_s8(vreinterpretq_s8_u8(bytes), vdupq_n_s8(static_cast<std::int8_t>(byte)))};
    }
    [[nodiscard]] lanes with_bits(char bits) const noexcept {
        return {vorrq_u8(bytes, vdupq_n_u8(static_cast<std::uint8_t>(bits)))};
    }
    [[nodiscard]] lanes between(char least, char most) const noexcept {
        const uint8x16_t moved = vsubq_u8(bytes, vdupq_n_u8(static_cast<std::uint8_t>(least)));
        return {vcleq_u8(moved, vdupq_n_u8(static_cast<std::uint8_t>(most - least)))};
    }
    lanes operator|(lanes other) const noexcept { return {vorrq_u8(bytes, other.bytes)}; }

    // NEON has no move-mask; a narrowing shift leaves a nibble for each lane.
    static constexpr int bits_per_lane = 4;
    [[nodiscard]] std::uint64_t mask() const noexcept {
        return vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(vreinterpretq_u16_u8(bytes), 4)), 0);
    }
};

#endif

#if defined(STEPMAP_DETAIL_SSE2) || defined(STEPMAP_DETAIL_NEON)

/// As `portable_search`, but `end` must be real. Never reads past it.
struct vector_search {
    static constexpr std::ptrdiff_t width = 16;

    template <char... Wanted>
    static const char* find(const char* at, const char* end) noexcept {
        for (; end - at >= width; at += width) {
            const lanes block = lanes::load(at);
            if (const auto hits = (block.equal(Wanted) | ...).mask())
                return at + (std::countr_zero(hits) / lanes::bits_per_lane);
        }
        return portable_search::find<Wanted...>(at, end);
    }

    static const char* find_special(const char* at, const char* end) noexcept {
        for (; end - at >= width; at += width) {
            const lanes block = lanes::load(at);
            const lanes unprintable = block.signed_less(' ') | block.equal('\x7f');
            if (const auto hits = (unprintable | block.equal('\'') | block.equal('\\')).mask())
                return at + (std::countr_zero(hits) / lanes::bits_per_lane);
        }
        return portable_search::find_special(at, end);
    }

    static const char* skip_capitals(const char* at, const char* end) noexcept {
        for (; end - at >= width; at += width) {
            const lanes block = lanes::load(at);
            const lanes fitting =
                block.between('A', 'Z') | block.between('0', '9') | block.equal('_');
            if (const auto hits = fitting.equal(0).mask())
                return at + (std::countr_zero(hits) / lanes::bits_per_lane);
        }
        return portable_search::skip_capitals(at, end);
    }

    static const char* find_in_statement(const char* at, const char* end) noexcept {
        for (; end - at >= width; at += width) {
            const lanes block = lanes::load(at);
            const lanes opening = block.with_bits('/' ^ '\'').equal('/'); // They differ in one bit.
            const lanes ignored = block.signed_less(' ') | block.equal('\\');
            if (const auto hits = (block.between(';', '=') | opening | ignored).mask())
                return at + (std::countr_zero(hits) / lanes::bits_per_lane);
        }
        return portable_search::find_in_statement(at, end);
    }
};

using fastest_search = vector_search;

#else

using fastest_search = portable_search;

#endif

} // namespace stepmap::mim::detail

#undef STEPMAP_DETAIL_SSE2
#undef STEPMAP_DETAIL_NEON
