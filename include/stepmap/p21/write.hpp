#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/p21/detail/output_file.hpp>
#include <stepmap/p21/detail/writer.hpp>

#include <filesystem>
#include <ios>
#include <ostream>
#include <string>
#include <string_view>

// A model that was read comes back byte for byte, but for its edits. Added instances are written
// one to a line in the order of their ids.
namespace stepmap::p21 {

/// Writes a file, which may be the one that was read. An existing file is replaced in one step and
/// keeps its permissions; if this throws `error`, it is untouched. A symbolic link is followed, and
/// a device or a pipe is written directly.
inline void write_file(const mim::model& model, const std::filesystem::path& path) {
    detail::output_file file(path);
    auto emit = [&](std::string_view bytes) { file.write(bytes); };
    detail::write_model(mim::detail::store_of(model), emit);
    file.commit();
}

/// Writes to a stream and flushes it. Throws `error` if the stream fails.
inline void write(const mim::model& model, std::ostream& stream) {
    auto emit = [&](std::string_view bytes) {
        stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    };
    try {
        detail::write_model(mim::detail::store_of(model), emit);
        if (stream.flush())
            return;
    } catch (const std::ios_base::failure& failure) {
        stepmap::detail::refuse("io", std::string("cannot write to the stream: ") + failure.what());
    }
    stepmap::detail::refuse("io", "cannot write to the stream");
}

/// The bytes that `write_file` would write.
[[nodiscard]] inline std::string write_string(const mim::model& model) {
    std::string text;
    auto emit = [&](std::string_view bytes) { text += bytes; };
    detail::write_model(mim::detail::store_of(model), emit);
    return text;
}

} // namespace stepmap::p21
