#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/express/limits.hpp>

#include <filesystem>
#include <iosfwd>
#include <memory>
#include <string_view>
#include <utility>

namespace stepmap::p21 {

/// All the bytes of an input, for a caller who looks at them or converts them before they are
/// parsed. Copies share them.
class bytes {
public:
    bytes() = default;

    /// Takes `content` without copying it. `owner` keeps it alive and unchanged.
    bytes(std::string_view content, std::shared_ptr<const void> owner)
        : content_(content), owner_(std::move(owner)) {}

    /// Each throws `error` if the input cannot be read, or is larger than `limits::file_size`.
    [[nodiscard]] static STEPMAP_DETAIL_DECL bytes of_file(const std::filesystem::path& path,
                                                           const limits& bounds = {});
    [[nodiscard]] static STEPMAP_DETAIL_DECL bytes of_stream(std::istream& stream,
                                                             const limits& bounds = {});

    /// Valid as long as this or a copy of it.
    [[nodiscard]] std::string_view view() const noexcept { return content_; }

private:
    std::string_view content_;
    std::shared_ptr<const void> owner_;
};

} // namespace stepmap::p21

#if STEPMAP_DETAIL_BODIES
#include <stepmap/p21/detail/bytes.ipp>
#endif
