#pragma once

#include <stepmap/p21/detail/c_file.hpp>
#include <stepmap/p21/detail/file_access.hpp>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <system_error>

#include <fcntl.h>
#include <sys/stat.h>

#ifdef _WIN32
#include <io.h>

// As <windows.h> declares it, which a library's header must not bring to its users.
extern "C"
    __declspec(dllimport) int __stdcall ReplaceFileW(const wchar_t*, const wchar_t*, const wchar_t*,
                                                     unsigned long, void*, void*);
#else
#include <unistd.h>
#endif

// The steps of replacing a file, as each system takes them.
namespace stepmap::p21::detail {

#ifdef _WIN32

/// Null on failure, with the reason in `errno`. msvcrt's `fopen` has no mode "x". No one else can
/// open the draft while it is being written.
inline c_file create_draft(const std::filesystem::path& path, bool /*is_private*/) {
    int number = -1;
    if (_wsopen_s(&number, path.c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY | _O_NOINHERIT,
                  _SH_DENYRW, _S_IREAD | _S_IWRITE) != 0)
        return nullptr;
    c_file file(_fdopen(number, "wb"));
    if (!file) {
        _close(number);
        _wremove(path.c_str());
    }
    return file;
}

/// Left to `put_in_place`.
inline void inherit_access(const std::filesystem::path& /*old*/, std::FILE* /*draft*/) noexcept {}

inline bool reach_disk(std::FILE* file) noexcept {
    return _commit(_fileno(file)) == 0;
}

/// `ReplaceFileW` keeps the target's ACL, attributes and streams, but needs a target.
inline void put_in_place(const std::filesystem::path& draft, const std::filesystem::path& target,
                         std::error_code& failure) {
    if (::ReplaceFileW(target.c_str(), draft.c_str(), nullptr, 0, nullptr, nullptr) == 0)
        std::filesystem::rename(draft, target, failure);
}

#else

/// Null on failure, with the reason in `errno`.
inline c_file create_draft(const std::filesystem::path& path, bool is_private) {
    const int number =
        ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, is_private ? 0600 : 0666);
    c_file file(number >= 0 ? ::fdopen(number, "wb") : nullptr);
    if (number >= 0 && !file) {
        ::close(number);
        ::unlink(path.c_str());
    }
    return file;
}

inline void inherit_access(const std::filesystem::path& old, std::FILE* draft) {
    file_access::copy(old.c_str(), ::fileno(draft));
}

inline bool reach_disk(std::FILE* file) noexcept {
    return ::fsync(::fileno(file)) == 0 || errno == EINVAL;
}

/// The new name is on the disk only once its folder is. By then the file is replaced, so a folder
/// that cannot be synced is no failure.
inline void put_in_place(const std::filesystem::path& draft, const std::filesystem::path& target,
                         std::error_code& failure) {
    const std::filesystem::path folder = target.parent_path() / ".";
    std::filesystem::rename(draft, target, failure);
    if (const int number = ::open(folder.c_str(), O_RDONLY | O_CLOEXEC); number >= 0) {
        ::fsync(number);
        ::close(number);
    }
}

#endif

} // namespace stepmap::p21::detail
