#pragma once

#include <stepmap/arm/model.hpp>
#include <stepmap/express/detail/config.hpp>
#include <stepmap/mapping/convert.hpp>
#include <stepmap/p21/read.hpp>

#include <filesystem>
#include <string>
#include <utility>

namespace stepmap {

/// Finds and opens the files that components name. Derive from it for a vault or an archive. A
/// *location* is your one name for a file, by which it is read once and cycles are found.
class file_resolver {
public:
    virtual ~file_resolver() = default;

    /// The location of the model that the search starts from.
    [[nodiscard]] virtual std::string start() const = 0;

    /// That of the file which the one at `from` calls `name`. The name is a stranger's text. Throw
    /// `error` if there is no such file, or it is not to be opened.
    [[nodiscard]] virtual std::string locate(const std::string& name,
                                             const std::string& from) const = 0;

    /// Its objects. Throw `error` if it cannot be read.
    [[nodiscard]] virtual arm::objects open(const std::string& location) const = 0;

protected:
    file_resolver() = default;
    file_resolver(const file_resolver&) = default;
    file_resolver& operator=(const file_resolver&) = default;
};

/// How a `folder_resolver` works.
struct folder_options {
    /// Also takes absolute paths, and ways out of the first file's folder. URLs are never fetched.
    bool allow_outside = false;
    p21::read_options reading{};
};

namespace detail {
STEPMAP_DETAIL_DECL std::string location_of(const std::filesystem::path& file);
STEPMAP_DETAIL_DECL std::string locate_in_folder(const std::string& name, const std::string& from,
                                                 const std::string& start, bool allow_outside);
inline std::filesystem::path path_at(const std::string& location) {
    return std::u8string(location.begin(), location.end());
}
} // namespace detail

/// Finds a file beside the one that names it, and reads it with `Schema`. It refuses whatever lies
/// outside the first file's folder, also through a link. Its locations are paths in UTF-8.
template <class Schema>
class folder_resolver : public file_resolver {
public:
    explicit folder_resolver(const std::filesystem::path& first_file, folder_options options = {})
        : start_(detail::location_of(first_file)), options_(std::move(options)) {}

    [[nodiscard]] std::string start() const override { return start_; }

    [[nodiscard]] std::string locate(const std::string& name,
                                     const std::string& from) const override {
        return detail::locate_in_folder(name, from, start_, options_.allow_outside);
    }

    [[nodiscard]] arm::objects open(const std::string& location) const override {
        return to_arm<Schema>(p21::read_file(detail::path_at(location), options_.reading),
                              {.strict = options_.reading.strict});
    }

private:
    std::string start_;
    folder_options options_;
};

} // namespace stepmap

#if STEPMAP_DETAIL_BODIES
#include <stepmap/jobs/detail/file_resolver.ipp>
#endif
