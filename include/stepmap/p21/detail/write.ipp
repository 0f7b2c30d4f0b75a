#pragma once

#include <stepmap/p21/detail/output_file.hpp>
#include <stepmap/p21/detail/writer.hpp>

#include <ios>

namespace stepmap::p21 {

void write_file(const mim::model& model, const std::filesystem::path& path) {
    detail::output_file file(path);
    auto sink = [&](std::string_view bytes) { file.write(bytes); };
    detail::write_model(mim::detail::store_of(model), sink);
    file.commit();
}

void write_bytes(std::string_view content, const std::filesystem::path& path) {
    detail::output_file file(path);
    file.write(content);
    file.commit();
}

void write(const mim::model& model, std::ostream& stream) {
    auto sink = [&](std::string_view bytes) {
        stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
    };
    try {
        detail::write_model(mim::detail::store_of(model), sink);
        if (stream.flush())
            return;
    } catch (const std::ios_base::failure& failure) {
        stepmap::detail::refuse("io", std::string("cannot write to the stream: ") + failure.what());
    }
    stepmap::detail::refuse("io", "cannot write to the stream");
}

std::string write_string(const mim::model& model) {
    std::string text;
    auto sink = [&](std::string_view bytes) { text += bytes; };
    detail::write_model(mim::detail::store_of(model), sink);
    return text;
}

} // namespace stepmap::p21
