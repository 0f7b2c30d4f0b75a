#pragma once

#include <stepmap/p21/detail/c_file.hpp>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

#ifdef _WIN32
#include <io.h>
#else
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace stepmap::p21::detail {

/// A file that takes the place of its target only once it is whole and on the disk.
class output_file {
public:
    explicit output_file(std::filesystem::path path) : named_(std::move(path)), target_(named_) {
        std::error_code ignored;
        const std::filesystem::file_status status = std::filesystem::status(named_, ignored);
        const bool exists = std::filesystem::exists(status);
        if (!follow_links() || (exists && !std::filesystem::is_regular_file(status))) {
            file_ = open_file(named_, "ab");              // Does not truncate what `>>` opened.
        } else if (!exists || open_file(target_, "ab")) { // Renaming would ignore "read-only".
            open_draft();
            if (file_ && exists)
                inherit_access(status.permissions());
        }
        if (!file_)
            refuse_io("write", named_);
    }

    output_file(const output_file&) = delete;
    output_file(output_file&&) = delete;
    output_file& operator=(const output_file&) = delete;
    output_file& operator=(output_file&&) = delete;

    ~output_file() {
        file_.reset();
        std::error_code ignored;
        if (!draft_.empty())
            std::filesystem::remove(draft_, ignored);
    }

    void write(std::string_view bytes) {
        if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size())
            refuse_io("write", named_);
    }

    void commit() {
        if (std::fflush(file_.get()) != 0 || (!draft_.empty() && !reach_disk()) ||
            std::fclose(file_.release()) != 0)
            refuse_io("write", named_);
        if (draft_.empty())
            return;
        std::error_code failure;
        std::filesystem::rename(draft_, target_, failure);
        if (failure)
            refuse_io("replace", named_, failure);
        draft_.clear();
    }

private:
    // False if the path names an open descriptor, as /dev/stdout does: whoever opened that file
    // would not see one that replaced it.
    bool follow_links() {
        constexpr int most_links = 40;
        for (int links = 0; links != most_links; ++links) {
            std::error_code failure;
            const std::filesystem::path folder =
                std::filesystem::canonical(target_.parent_path(), failure);
            if (folder == "/dev/fd" || (folder.filename() == "fd" && *++folder.begin() == "proc"))
                return false;
            const std::filesystem::path next = std::filesystem::read_symlink(target_, failure);
            if (failure)
                return true;
            target_ = target_.parent_path() / next;
        }
        refuse_io("write", named_, std::make_error_code(std::errc::too_many_symbolic_link_levels));
    }

    void open_draft() {
        for (unsigned attempt = 0;; ++attempt) {
            std::filesystem::path draft =
                target_.parent_path() / (".stepmap-" + std::to_string(attempt) + ".tmp");
            file_ = open_file(draft, "wbx");
            if (file_)
                draft_ = std::move(draft);
            if (file_ || errno != EEXIST)
                return;
        }
    }

    // Before any content is written. Some file systems have no owners or permissions to keep.
    void inherit_access(std::filesystem::perms permissions) noexcept {
#ifndef _WIN32
        struct stat old{};
        if (::stat(target_.c_str(), &old) == 0 &&
            ::fchown(::fileno(file_.get()), old.st_uid, old.st_gid) != 0) {
            [[maybe_unused]] const int group_only =
                ::fchown(::fileno(file_.get()), static_cast<uid_t>(-1), old.st_gid);
        }
#endif
        std::error_code ignored;
        std::filesystem::permissions(draft_, permissions, ignored);
    }

    bool reach_disk() noexcept {
#ifdef _WIN32
        return _commit(_fileno(file_.get())) == 0;
#else
        return ::fsync(::fileno(file_.get())) == 0 || errno == EINVAL;
#endif
    }

    std::filesystem::path named_;
    std::filesystem::path target_;
    std::filesystem::path draft_;
    c_file file_;
};

} // namespace stepmap::p21::detail
