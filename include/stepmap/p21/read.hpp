#pragma once

#include <stepmap/mim/model.hpp>
#include <stepmap/p21/detail/input.hpp>
#include <stepmap/p21/detail/load.hpp>
#include <stepmap/p21/read_options.hpp>

#include <filesystem>
#include <istream>
#include <string_view>

// Reading finds the id, type and extent of each instance; parameters are decoded when asked for.
// Each function throws `error` if the input cannot be read, is not Part 21 or is not whole.
namespace stepmap::p21 {

/// Reads a Part 21 file. The model does not depend on the file afterwards.
[[nodiscard]] inline mim::model read_file(const std::filesystem::path& path,
                                          const read_options& options = {}) {
    return detail::load(detail::bytes_of_file(path, options.limits), options);
}

/// Reads a stream to its end. Open it in binary mode if its line ends are to be kept.
[[nodiscard]] inline mim::model read(std::istream& stream, const read_options& options = {}) {
    return detail::load(detail::bytes_of_stream(stream, options.limits), options);
}

/// Reads the content of a Part 21 file from memory. The model keeps a copy.
[[nodiscard]] inline mim::model read_string(std::string_view text,
                                            const read_options& options = {}) {
    return detail::load(detail::bytes_of_text(text, options.limits), options);
}

} // namespace stepmap::p21
