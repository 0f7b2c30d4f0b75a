#pragma once

#include <stepmap/express/limits.hpp>
#include <stepmap/interop/detail/container.hpp>
#include <stepmap/interop/detail/gzip.hpp>
#include <stepmap/interop/detail/zip_content.hpp>
#include <stepmap/p21/bytes.hpp>

#include <filesystem>
#include <memory>
#include <string>
#include <string_view>

// Compressed files, such as .stpZ, as docs/compressed.md describes them. It needs zlib.
namespace stepmap::interop {

/// What gzip or zip holds, ready for `p21::read_bytes`; any other input as it is. The content tells
/// which it is. Throws `error` if it is cut or corrupt, if a zip archive has no single Part 21 file
/// to choose, or as soon as it grows past `limits::unpack_ratio` or `limits::file_size`.
[[nodiscard]] inline p21::bytes unpack(const p21::bytes& input, const limits& bounds = {}) {
    const detail::container kind = detail::container_of(input.view());
    if (kind == detail::container::none)
        return input;
    const auto content = std::make_shared<const std::string>(
        kind == detail::container::gzip ? detail::gzip_content(input.view(), bounds)
                                        : detail::zip_content(input.view(), bounds));
    if (detail::container_of(*content) != detail::container::none)
        detail::refuse_unsupported("it holds another archive");
    return {*content, content};
}

/// Whether the name ends in `.gz`, `.zip`, `.stpZ`, `.stepZ` or `.p21Z`, in any case.
[[nodiscard]] inline bool is_packed_name(const std::filesystem::path& name) {
    return detail::container_for(name, detail::container::zip) != detail::container::none;
}

/// The bytes that a file of this name should have, ready for `p21::write_bytes`: gzip for `.gz`,
/// zip for `.zip`, and `content` itself unless `is_packed_name`. A `.stpZ` is zip, unless
/// `original` is gzip. Give as `original` what was given to `unpack`: a zip archive then keeps its
/// other entries, and content that has not changed keeps its packed bytes. Throws `error` if that
/// is corrupt.
[[nodiscard]] inline std::string pack(std::string_view content, const std::filesystem::path& name,
                                      const p21::bytes& original = {}) {
    using detail::container;
    const container before = detail::container_of(original.view());
    const container kind =
        detail::container_for(name, before == container::none ? container::zip : before);
    if (kind == container::none)
        return std::string(content);
    if (kind == container::zip)
        return before == kind ? detail::zip_with(content, original.view())
                              : detail::zip_of(content, detail::inner_name(name));
    if (before == kind && detail::gzip_holds(original.view(), content))
        return std::string(original.view());
    return detail::gzip_of(content, detail::inner_name(name));
}

} // namespace stepmap::interop
