#pragma once

#include <cstddef>
#include <cstdint>

namespace stepmap {

/// Bounds on what an input may cost. Past one comes a diagnostic that names it.
struct limits {
    std::uint64_t file_size = std::uint64_t{64} << 30U; ///< Bytes in one file.
    std::size_t nesting = 256;                          ///< Lists within lists in one instance.
    std::size_t diagnostics = 1000;                     ///< Diagnostics kept by one call.
    std::size_t repeats = 20; ///< Diagnostics of one kind listed before the rest are counted.
    /// How many times larger than the text of the mapped instances the ARM, and the search for it,
    /// may be. The first 64 MiB do not count.
    std::size_t expansion = 100;
    /// How many times larger than packed input its content may be. The first 64 MiB do not count.
    std::size_t unpack_ratio = 100;
};

} // namespace stepmap
