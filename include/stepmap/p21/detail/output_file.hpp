#pragma once

#include <stepmap/p21/detail/c_file.hpp>
#include <stepmap/p21/detail/file_system.hpp>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>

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
            replaces_ = exists;
            open_draft();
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
        if (std::fflush(file_.get()) != 0)
            refuse_io("write", named_);
        if (replaces_)
            inherit_access(target_, file_.get());
        if ((!draft_.empty() && !reach_disk(file_.get())) || std::fclose(file_.release()) != 0)
            refuse_io("write", named_);
        if (draft_.empty())
            return;
        std::error_code failure;
        put_in_place(draft_, target_, failure);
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
            file_ = create_draft(draft, replaces_);
            if (file_)
                draft_ = std::move(draft);
            if (file_ || errno != EEXIST)
                return;
        }
    }

    std::filesystem::path named_;
    std::filesystem::path target_;
    std::filesystem::path draft_;
    c_file file_;
    bool replaces_ = false;
};

} // namespace stepmap::p21::detail
