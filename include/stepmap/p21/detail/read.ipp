#pragma once

#include <stepmap/p21/detail/input.hpp>
#include <stepmap/p21/detail/load.hpp>

#include <memory>
#include <new>

namespace stepmap::p21 {

mim::model read_file(const std::filesystem::path& path, const read_options& options) try {
    return detail::load(detail::bytes_of_file(path, options.limits), options);
} catch (const std::bad_alloc&) {
    detail::refuse_for_memory();
}

mim::model read(std::istream& stream, const read_options& options) try {
    return detail::load(detail::bytes_of_stream(stream, options.limits), options);
} catch (const std::bad_alloc&) {
    detail::refuse_for_memory();
}

mim::model read_string(std::string_view text, const read_options& options) try {
    return detail::load(detail::bytes_of_text(text, options.limits), options);
} catch (const std::bad_alloc&) {
    detail::refuse_for_memory();
}

mim::model read_bytes(const bytes& content, const read_options& options) try {
    stepmap::detail::check_size(content.view().size(), options.limits);
    return detail::load({detail::shared(new bytes(content)).owner, content.view()}, options);
} catch (const std::bad_alloc&) {
    detail::refuse_for_memory();
}

} // namespace stepmap::p21
