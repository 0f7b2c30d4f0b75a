#pragma once

#include <stepmap/p21/detail/encoding_names.hpp>

#include <string_view>

namespace stepmap::p21 {

bool is_built_in(std::string_view encoding) {
    return detail::built_in_encoding(encoding) != nullptr;
}

} // namespace stepmap::p21
