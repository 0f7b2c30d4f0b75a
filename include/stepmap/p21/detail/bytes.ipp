#pragma once

#include <stepmap/p21/detail/input.hpp>

#include <filesystem>
#include <istream>
#include <new>
#include <utility>

namespace stepmap::p21 {

bytes bytes::of_file(const std::filesystem::path& path, const limits& bounds) try {
    detail::owned_bytes whole = detail::bytes_of_file(path, bounds);
    return {whole.view, std::move(whole.owner)};
} catch (const std::bad_alloc&) {
    detail::refuse_for_memory();
}

bytes bytes::of_stream(std::istream& stream, const limits& bounds) try {
    detail::owned_bytes whole = detail::bytes_of_stream(stream, bounds);
    return {whole.view, std::move(whole.owner)};
} catch (const std::bad_alloc&) {
    detail::refuse_for_memory();
}

} // namespace stepmap::p21
