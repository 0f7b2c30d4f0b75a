#pragma once

#include <stepmap/express/error.hpp>

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <string>
#include <system_error>

namespace stepmap::detail {

inline std::string utf8_of(const std::filesystem::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

inline bool is_within(const std::filesystem::path& path, const std::filesystem::path& folder) {
    return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first ==
           folder.end();
}

// The file itself may be a link: its neighbours are those of the link.
std::string location_of(const std::filesystem::path& file) {
    std::error_code ignored;
    const std::filesystem::path whole = std::filesystem::absolute(file, ignored);
    return utf8_of(std::filesystem::weakly_canonical(whole.parent_path(), ignored) /
                   whole.filename());
}

std::string locate_in_folder(const std::string& name, const std::string& from,
                             const std::string& start, bool allow_outside) {
    const auto refuse_name = [&](const char* code, const char* why) {
        refuse(code, "'" + name + "' " + why);
    };
    std::string plain = name;
    std::ranges::replace(plain, '\\', '/');
    const std::size_t colon = plain.find(':');
    const bool has_drive = colon == 1;
    if (plain.find('\0') != std::string::npos || (colon < plain.find('/') && !has_drive))
        refuse_name("refused-file", "is a URL, or no name of a file");
    if (!allow_outside && (has_drive || plain.starts_with('/')))
        refuse_name("refused-file", "is an absolute path, and allow_outside is not set");

    // It is judged before the disk is asked, so that no answer tells what exists outside.
    const std::filesystem::path folder = path_at(start).parent_path();
    const std::filesystem::path wanted =
        (path_at(from).parent_path() / path_at(plain)).lexically_normal();
    std::error_code failure;
    if (!allow_outside && !is_within(wanted, folder))
        refuse_name("refused-file", "leads out of the folder, and allow_outside is not set");
    const std::filesystem::path found = std::filesystem::canonical(wanted, failure);
    if (!failure && !allow_outside && !is_within(found, folder))
        refuse_name("refused-file", "leads out of the folder, through a link");
    if (failure || !std::filesystem::is_regular_file(found, failure))
        refuse_name("missing-file", "is not there, or is no plain file");
    return utf8_of(found);
}

} // namespace stepmap::detail
