#pragma once

#include <stepmap/p21/detail/input.hpp>

#include <filesystem>
#include <istream>
#include <utility>

namespace stepmap::p21 {

bytes bytes::of_file(const std::filesystem::path& path, const limits& bounds) {
    detail::owned_bytes whole = detail::bytes_of_file(path, bounds);
    return {whole.view, std::move(whole.owner)};
}

bytes bytes::of_stream(std::istream& stream, const limits& bounds) {
    detail::owned_bytes whole = detail::bytes_of_stream(stream, bounds);
    return {whole.view, std::move(whole.owner)};
}

} // namespace stepmap::p21
