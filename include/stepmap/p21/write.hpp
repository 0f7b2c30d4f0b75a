#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/mim/model.hpp>

#include <filesystem>
#include <ostream>
#include <string>
#include <string_view>

// A model that was read comes back byte for byte, but for its edits. Added instances are written
// one to a line in the order of their ids.
namespace stepmap::p21 {

/// Writes a file, which may be the one that was read. An existing file is replaced in one step and
/// keeps its permissions, ACL and extended attributes; if this throws `error`, it is untouched. A
/// symbolic link is followed, and a device or a pipe is written directly.
STEPMAP_DETAIL_DECL void write_file(const mim::model& model, const std::filesystem::path& path);

/// Writes any bytes to a file, as safely as `write_file` does.
STEPMAP_DETAIL_DECL void write_bytes(std::string_view content, const std::filesystem::path& path);

/// Writes to a stream and flushes it. Throws `error` if the stream fails.
STEPMAP_DETAIL_DECL void write(const mim::model& model, std::ostream& stream);

/// The bytes that `write_file` would write.
[[nodiscard]] STEPMAP_DETAIL_DECL std::string write_string(const mim::model& model);

} // namespace stepmap::p21

#if STEPMAP_DETAIL_BODIES
#include <stepmap/p21/detail/write.ipp>
#endif
