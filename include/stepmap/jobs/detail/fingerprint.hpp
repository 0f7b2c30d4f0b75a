#pragma once

#include <stepmap/arm/detail/object_table.hpp>

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace stepmap::detail {

/// A hash of content. Two that are equal are taken to be of equal content. Summing them gives one
/// of a set, whatever its order.
using fingerprint = std::uint64_t;

/// Of a sequence: `before`, and then `next`.
constexpr fingerprint followed_by(fingerprint before, fingerprint next) {
    fingerprint mixed = (std::rotl(before, 23) * 0x9E3779B97F4A7C15U) + next + 0x632BE59BD9B4E019U;
    mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
    return mixed ^ (mixed >> 31U);
}

inline fingerprint fingerprint_of(std::string_view text) {
    fingerprint made = text.size();
    for (; !text.empty(); text.remove_prefix((std::min)(text.size(), sizeof made))) {
        fingerprint letters = 0;
        std::memcpy(&letters, text.data(), (std::min)(text.size(), sizeof made));
        made = followed_by(made, letters);
    }
    return made;
}

/// Of one attribute; 0 if it is empty. `of_target(key)` gives that of a reference.
template <class Target>
fingerprint fingerprint_of(const arm::detail::values& attribute, Target of_target) {
    fingerprint made = 0;
    for (std::size_t at = 0, size = attribute.size(); at < size; ++at) {
        const arm::detail::scalar value = attribute[at];
        // The sum makes a negative zero the zero that it equals.
        const fingerprint own =
            attribute.type->refers()
                ? of_target(value.key)
                : followed_by(followed_by(fingerprint_of(value.text), fingerprint_of(value.type)),
                              std::bit_cast<fingerprint>(value.real + 0.0) +
                                  static_cast<fingerprint>(value.integer));
        made = attribute.type->ordered ? followed_by(made, own) : made + followed_by(0, own);
    }
    return made;
}

} // namespace stepmap::detail
