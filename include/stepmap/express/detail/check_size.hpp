#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/express/limits.hpp>

#include <cstdint>
#include <string>

namespace stepmap::detail {

inline void check_size(std::uint64_t size, const limits& bounds) {
    if (size > bounds.file_size)
        refuse("limit-file-size", "the input is larger than limits::file_size, which is " +
                                      std::to_string(bounds.file_size) + " bytes");
}

} // namespace stepmap::detail
