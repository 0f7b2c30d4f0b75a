#pragma once

#include <stepmap/express/detail/words.hpp>
#include <stepmap/express/error.hpp>

#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>

// Which container some bytes are, and which a name asks for.
namespace stepmap::interop::detail {

enum class container : std::uint8_t { none, gzip, zip };

inline container container_of(std::string_view bytes) {
    if (bytes.starts_with("\x1F\x8B"))
        return container::gzip;
    // An entry; the end of an empty archive; the mark of one that was made to be split.
    for (const std::string_view mark : {"PK\x03\x04", "PK\x05\x06", "PK\x07\x08"})
        if (bytes.starts_with(mark))
            return container::zip;
    return container::none;
}

/// In lower case, with its dot.
inline std::string extension_of(std::string_view name) {
    const std::size_t dot = name.rfind('.');
    std::string extension(dot == std::string_view::npos ? "" : name.substr(dot));
    for (char& letter : extension)
        letter = stepmap::detail::lower_case(letter);
    return extension;
}

inline bool is_part21_extension(std::string_view extension) {
    return extension == ".stp" || extension == ".step" || extension == ".p21";
}

inline std::string last_name_of(const std::filesystem::path& path) {
#ifdef _WIN32
    const std::u8string name = path.filename().u8string();
    return {name.begin(), name.end()};
#else
    return path.filename().native();
#endif
}

/// `either` is the answer for a name such as `.stpZ`, under which both are found.
inline container container_for(const std::filesystem::path& path, container either) {
    const std::string extension = extension_of(last_name_of(path));
    if (extension == ".gz")
        return container::gzip;
    if (extension == ".zip")
        return container::zip;
    return extension.ends_with('z') &&
                   is_part21_extension(extension.substr(0, extension.size() - 1))
               ? either
               : container::none;
}

/// The name of the file within a packed one: `a.stp` for `a.stpZ`, `a.stp.gz` and `a.zip`.
inline std::string inner_name(const std::filesystem::path& path) {
    std::string name = last_name_of(path);
    const bool is_suffix = container_for(path, container::none) != container::none;
    name.resize(is_suffix ? name.rfind('.') : name.size() - 1);
    return name.find('.') == std::string::npos ? name + ".stp" : name;
}

[[noreturn]] inline void refuse_damaged(const std::string& why) {
    stepmap::detail::refuse("bad-archive", "cannot unpack the input: " + why);
}

[[noreturn]] inline void refuse_unsupported(const std::string& why) {
    stepmap::detail::refuse("unsupported-archive",
                            "cannot unpack the input: " + why + "; unpack it with another tool");
}

} // namespace stepmap::interop::detail
