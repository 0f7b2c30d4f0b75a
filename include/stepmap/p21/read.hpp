#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/p21/bytes.hpp>
#include <stepmap/p21/read_options.hpp>

#include <filesystem>
#include <istream>
#include <string_view>

// Reading finds the id, type and extent of each instance; parameters are decoded when asked for.
// Each function throws `error` if the input cannot be read, is not Part 21 or is not whole.
namespace stepmap::p21 {

/// Reads a Part 21 file. The model does not depend on the file afterwards.
[[nodiscard]] STEPMAP_DETAIL_DECL mim::model read_file(const std::filesystem::path& path,
                                                       const read_options& options = {});

/// Reads a stream to its end. Open it in binary mode if its line ends are to be kept.
[[nodiscard]] STEPMAP_DETAIL_DECL mim::model read(std::istream& stream,
                                                  const read_options& options = {});

/// Reads the content of a Part 21 file from memory. The model keeps a copy.
[[nodiscard]] STEPMAP_DETAIL_DECL mim::model read_string(std::string_view text,
                                                         const read_options& options = {});

/// Reads the content of a Part 21 file without copying it. The model shares the bytes.
[[nodiscard]] STEPMAP_DETAIL_DECL mim::model read_bytes(const bytes& content,
                                                        const read_options& options = {});

} // namespace stepmap::p21

#if STEPMAP_DETAIL_BODIES
#include <stepmap/p21/detail/read.ipp>
#endif
