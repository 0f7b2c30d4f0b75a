#pragma once

#include <cstdint>

namespace stepmap::detail {

/// Declarations are told apart by the hash of their name: comparing their addresses is no
/// constant expression under some sanitizers, and fails across shared libraries.
using name_hash = std::uint64_t;

inline constexpr name_hash hash_factor = 0x100000001b3U; ///< Of FNV-1a.

constexpr name_hash mixed(name_hash hash, name_hash added) noexcept {
    return (hash ^ added) * hash_factor;
}

// Constant evaluation pays for every call, so these work on bare pointers.
constexpr name_hash hash_name(const char* first, const char* last) noexcept {
    name_hash hash = 0xcbf29ce484222325U;
    for (; first != last; ++first)
        hash = (hash ^ static_cast<unsigned char>(*first)) * hash_factor;
    return hash;
}

constexpr const char* end_of_name(const char* name) noexcept {
    while (*name != '\0')
        ++name;
    return name;
}

constexpr name_hash hash_name(const char* name) noexcept {
    return hash_name(name, end_of_name(name));
}

constexpr bool same_name(const char* left, const char* right) noexcept {
    for (; *left == *right; ++left, ++right)
        if (*left == '\0')
            return true;
    return false;
}

} // namespace stepmap::detail
