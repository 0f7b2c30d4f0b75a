#pragma once

#ifndef _WIN32

#include <cerrno>
#include <cstddef>
#include <string>
#include <string_view>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#if defined(__linux__)
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#endif

namespace stepmap::p21::detail {

/// Gives a draft that only its owner can open the owner, attributes and permissions of the file
/// that it will replace. Where one cannot be kept, access narrows; at no step is it wider.
class file_access {
public:
    static void copy(const char* old, int draft) {
        struct stat before{};
        if (::stat(old, &before) != 0)
            return;
        const bool same_owner = ::fchown(draft, before.st_uid, static_cast<gid_t>(-1)) == 0;
        const bool same_group = ::fchown(draft, static_cast<uid_t>(-1), before.st_gid) == 0;
        file_access access(old, draft,
                           before.st_mode & (same_owner && same_group ? 07777U : 0777U));
        if (access.copy_attributes(same_group))
            ::fchmod(draft, static_cast<mode_t>(access.mode_));
    }

private:
    file_access(const char* old, int draft, unsigned mode)
        : old_(old), draft_(draft), mode_(mode) {}

    // With another group, people move between "group" and "others". Both get what both had.
    void level_group_and_others() noexcept {
        const unsigned shared = mode_ & (mode_ >> 3U) & 07U;
        mode_ = (mode_ & ~077U) | (shared << 3U) | shared;
    }

#ifdef __linux__
    static constexpr std::size_t largest_attribute = 65536;
    static constexpr const char* acl_name = "system.posix_acl_access";

    // False if the mode must not be set: its group bits are the mask of an ACL that is not there.
    bool copy_attributes(bool same_group) {
        std::string names(largest_attribute, '\0');
        const bool listed = cut_to(names, ::listxattr(old_, names.data(), names.size()));
        std::string value;
        for (std::size_t at = 0; listed && at < names.size(); at = names.find('\0', at) + 1)
            if (const char* const name = &names[at];
                !is_set_apart(name, same_group) && read(name, value))
                ::fsetxattr(draft_, name, value.data(), value.size(), 0);

        if (read(acl_name, value)) {
            if (!same_group)
                level_group_and_others(value);
            return ::fsetxattr(draft_, acl_name, value.data(), value.size(), 0) == 0;
        }
        if (!same_group)
            level_group_and_others();
        // The draft may have got an ACL from its folder.
        return is_absent() && (::fremovexattr(draft_, acl_name) == 0 || is_absent());
    }

    // The ACL comes last; the others vouch for the old content, or grant to the old group.
    static bool is_set_apart(std::string_view name, bool same_group) noexcept {
        return name == acl_name || name == "security.capability" || name == "security.ima" ||
               name == "security.evm" || (!same_group && name.starts_with("system."));
    }

    static bool is_absent() noexcept { return errno == ENODATA || errno == ENOTSUP; }

    static bool cut_to(std::string& bytes, ssize_t size) {
        if (size >= 0)
            bytes.resize(static_cast<std::size_t>(size));
        return size >= 0;
    }

    bool read(const char* name, std::string& value) const {
        value.resize(largest_attribute);
        return cut_to(value, ::getxattr(old_, name, value.data(), value.size()));
    }

    // After a version come entries of eight bytes, little-endian: a tag, permissions and an id.
    void level_group_and_others(std::string& acl) noexcept {
        constexpr char own_group = 0x04;
        constexpr char others = 0x20;
        unsigned shared = 07U;
        for (std::size_t at = 4; at + 8 <= acl.size(); at += 8)
            if (acl[at] >= own_group)
                shared &= static_cast<unsigned char>(acl[at + 2]);
        for (std::size_t at = 4; at + 8 <= acl.size(); at += 8)
            if (acl[at] == own_group || acl[at] == others)
                acl[at + 2] = static_cast<char>(shared);
        mode_ = (mode_ & ~07U) | shared;
    }
#else
    bool copy_attributes(bool same_group) noexcept {
#ifdef __APPLE__
        if (const int old = ::open(old_, O_RDONLY | O_CLOEXEC); old >= 0) {
            ::fcopyfile(old, draft_, nullptr, COPYFILE_ACL | COPYFILE_XATTR);
            ::close(old);
        }
#endif
        if (!same_group)
            level_group_and_others();
        return true;
    }
#endif

    const char* old_;
    int draft_;
    unsigned mode_;
};

} // namespace stepmap::p21::detail

#endif
