#pragma once

#include <cstdint>

namespace stepmap::mim::detail {

/// The position of an instance in a store.
using slot = std::uint32_t;
inline constexpr slot no_slot = ~slot{0};

// The public headers need only the names of these.
struct cell;
class index;
class store;

} // namespace stepmap::mim::detail
