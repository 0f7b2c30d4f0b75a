#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace stepmap::detail {

/// Advises the system on a large block from `malloc`. With small pages, the first touch of a table
/// costs more than all the work on it.
inline void prefer_huge_pages([[maybe_unused]] void* block,
                              [[maybe_unused]] std::size_t size) noexcept {
#if defined(__linux__) && defined(MADV_HUGEPAGE)
    constexpr std::size_t small_page = 4096;
    constexpr std::size_t huge_page = std::size_t{2} << 20U;
    // From the start of its first page: a mapping that is advised only in part is split, and
    // `realloc` must then copy it.
    const std::size_t before = std::bit_cast<std::uintptr_t>(block) % small_page;
    if (size >= huge_page)
        ::madvise(static_cast<char*>(block) - before, before + size, MADV_HUGEPAGE);
#endif
}

} // namespace stepmap::detail
