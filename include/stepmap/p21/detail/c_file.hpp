#pragma once

#include <stepmap/express/error.hpp>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>

#ifdef _WIN32
#include <share.h>
#endif

namespace stepmap::p21::detail {

struct file_closer {
    void operator()(std::FILE* file) const noexcept { static_cast<void>(std::fclose(file)); }
};

using c_file = std::unique_ptr<std::FILE, file_closer>;

/// Null on failure, with the reason in `errno`.
inline c_file open_file(const std::filesystem::path& path, std::string_view mode) {
    const std::filesystem::path::string_type native_mode(mode.begin(), mode.end());
#ifdef _WIN32
    return c_file(_wfsopen(path.c_str(), native_mode.c_str(), _SH_DENYNO));
#else
    return c_file(std::fopen(path.c_str(), native_mode.c_str()));
#endif
}

/// The path in apostrophes, for a message.
inline std::string quoted_path(const std::filesystem::path& path) {
#ifdef _WIN32
    const std::u8string name = path.u8string();
    return '\'' + std::string(name.begin(), name.end()) + '\'';
#else
    return '\'' + path.native() + '\'';
#endif
}

inline std::error_code last_system_error() noexcept {
    return {errno, std::generic_category()};
}

[[noreturn]] inline void refuse_io(const char* verb, const std::filesystem::path& path,
                                   std::error_code why = last_system_error()) {
    stepmap::detail::refuse("io", std::string("cannot ") + verb + ' ' + quoted_path(path) + ": " +
                                      why.message());
}

} // namespace stepmap::p21::detail
