// Putting a file on the disk.
#include "samples.hpp"

#include <stepmap/p21/detail/output_file.hpp>

#include <doctest/doctest.h>

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <string>

#ifdef __linux__
#include <csignal>
#include <fcntl.h>
#include <grp.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>
#endif

using namespace stepmap;
using namespace stepmap::mim;
using namespace p21_test;
namespace fs = std::filesystem;

namespace {

std::string content_of(const fs::path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

// A new folder that holds one Part 21 file.
struct scratch {
    fs::path folder =
        fs::temp_directory_path() / ("stepmap-test-" + std::to_string(std::random_device{}()));
    fs::path file = folder / "a.stp";
    std::string old_text = file_with("#1=A();\n");
    std::string new_text = file_with("#1=B();\n");
    model changed = p21::read_string(new_text);

    scratch() {
        fs::create_directory(folder);
        std::ofstream(file, std::ios::binary) << old_text;
    }
    ~scratch() { fs::remove_all(folder); }

    [[nodiscard]] auto entries() const {
        return std::distance(fs::directory_iterator(folder), fs::directory_iterator());
    }
};

} // namespace

TEST_CASE_FIXTURE(scratch, "a file is written over the one that was read") {
    model read = p21::read_file(file);
    read.replace(1, {"b", {}});
    p21::write_file(read, file);
    CHECK(content_of(file) == new_text);
    CHECK(entries() == 1);
}

TEST_CASE_FIXTURE(scratch, "a name may be any Unicode") {
    const fs::path named = folder / u8"\u0432\u0430\u043B-\u8EF8-\U0001F529.stp";
    p21::write_bytes(old_text, named);
    p21::write_file(changed, named);
    CHECK(p21::write_string(p21::read_file(named)) == new_text);
    CHECK(entries() == 2);
}

TEST_CASE_FIXTURE(scratch, "the old file is whole until the new one is") {
    p21::detail::output_file unfinished(file);
    unfinished.write(std::string(100000, 'x'));
    CHECK(content_of(file) == old_text);
    p21::write_file(changed, file);
    CHECK(content_of(file) == new_text);
}

TEST_CASE_FIXTURE(scratch, "what cannot be opened is reported") {
    CHECK(refusal([&] { return p21::read_file(folder / "none"); }).code == "io");
    CHECK(mentions(refusal([&] { return p21::read_file(folder); }), "folder"));
    CHECK(refusal([&] { p21::write_file(changed, folder / "none" / "a.stp"); }).code == "io");
    CHECK(refusal([&] { p21::write_file(changed, folder); }).code == "io");
    std::ofstream closed;
    CHECK(refusal([&] { p21::write(changed, closed); }).code == "io");
}

#ifdef __linux__
TEST_CASE_FIXTURE(scratch, "a link is followed, and permissions are kept") {
    constexpr auto permissions = fs::perms::owner_all | fs::perms::group_read;
    fs::permissions(file, permissions);
    fs::create_symlink("a.stp", folder / "link");
    p21::write_file(changed, folder / "link");
    CHECK(fs::is_symlink(folder / "link"));
    CHECK(content_of(file) == new_text);
    CHECK(fs::status(file).permissions() == permissions);
    fs::create_symlink("loop", folder / "loop");
    CHECK(refusal([&] { p21::write_file(changed, folder / "loop"); }).code == "io");
}

namespace {

constexpr const char* access_acl = "system.posix_acl_access";

// As Linux stores an ACL: the owner and user 4321 may read and write.
std::string acl_with(char group, char others) {
    const auto entry = [](char tag, char permissions) {
        return std::string{tag, 0, permissions, 0} + std::string(4, '\xFF');
    };
    const std::string user{0x02, 0, 6, 0, '\xE1', 0x10, 0, 0};
    return std::string{2, 0, 0, 0} + entry(0x01, 6) + user + entry(0x04, group) + entry(0x10, 6) +
           entry(0x20, others);
}

bool set_attribute(const fs::path& path, const char* name, const std::string& value) {
    return ::setxattr(path.c_str(), name, value.data(), value.size(), 0) == 0;
}

std::string attribute_of(const fs::path& path, const char* name) {
    std::string value(100, '\0');
    const auto size = ::getxattr(path.c_str(), name, value.data(), value.size());
    return value.substr(0, size < 0 ? 0 : static_cast<std::size_t>(size));
}

} // namespace

TEST_CASE_FIXTURE(scratch, "an ACL and extended attributes are kept") {
    if (!set_attribute(file, access_acl, acl_with(4, 0)))
        return; // The file system has none.
    const bool is_tagged = set_attribute(file, "user.origin", "vault");
    p21::write_file(changed, file);
    CHECK(attribute_of(file, access_acl) == acl_with(4, 0));
    CHECK(attribute_of(file, "user.origin") == (is_tagged ? "vault" : ""));
}

TEST_CASE_FIXTURE(scratch, "a folder's default ACL reaches a new file, but no replaced one") {
    if (!set_attribute(folder, "system.posix_acl_default", acl_with(4, 4)))
        return;
    p21::write_file(changed, file);
    p21::write_file(changed, folder / "new.stp");
    CHECK(attribute_of(file, access_acl).empty());
    CHECK(attribute_of(folder / "new.stp", access_acl) == acl_with(4, 4));
}

TEST_CASE_FIXTURE(scratch, "the draft of a replacement is private") {
    const p21::detail::output_file unfinished(file);
    REQUIRE(entries() == 2);
    for (const fs::directory_entry& entry : fs::directory_iterator(folder))
        if (entry.path() != file)
            CHECK((entry.status().permissions() & ~fs::perms::owner_all) == fs::perms::none);
}

TEST_CASE_FIXTURE(scratch, "a group that cannot be kept passes no rights to the writer's group") {
    constexpr unsigned writer = 4321;
    const fs::path listed = folder / "listed.stp";
    fs::copy_file(file, listed);
    if (::chown(file.c_str(), writer, 0) != 0 || !set_attribute(listed, access_acl, acl_with(6, 4)))
        return; // Only root can set the scene.
    fs::permissions(folder, fs::perms::all);
    fs::permissions(file, fs::perms{0664});
    const pid_t child = ::fork();
    if (child == 0) {
        if (::setgroups(0, nullptr) == 0 && ::setgid(writer) == 0 && ::setuid(writer) == 0)
            for (const fs::path& path : {file, listed})
                refusal([&] { p21::write_file(changed, path); });
        ::_exit(0);
    }
    ::waitpid(child, nullptr, 0);
    if (content_of(file) != new_text)
        return; // That user cannot reach the folder.
    CHECK(fs::status(file).permissions() == fs::perms{0644});
    CHECK(attribute_of(listed, access_acl) == acl_with(4, 4));
}

TEST_CASE_FIXTURE(scratch, "a pipe or an open descriptor is written, not replaced") {
    REQUIRE(::mkfifo((folder / "pipe").c_str(), 0600) == 0);
    const int pipe = ::open((folder / "pipe").c_str(), O_RDONLY | O_NONBLOCK);
    p21::write_file(changed, folder / "pipe");
    std::string received(new_text.size(), '\0');
    CHECK(::read(pipe, received.data(), received.size()) > 0);
    CHECK(received == new_text);
    ::close(pipe);

    const int redirected = ::open(file.c_str(), O_WRONLY | O_APPEND);
    p21::write_file(changed, "/proc/self/fd/" + std::to_string(redirected));
    ::close(redirected);
    CHECK(content_of(file) == old_text + new_text);
}

TEST_CASE_FIXTURE(scratch, "running out of room is reported, and the old file is whole") {
    rlimit usual{};
    REQUIRE(::getrlimit(RLIMIT_FSIZE, &usual) == 0);
    const rlimit tiny{50, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    ::setrlimit(RLIMIT_FSIZE, &tiny);
    const diagnostic found = refusal([&] { p21::write_file(changed, file); });
    ::setrlimit(RLIMIT_FSIZE, &usual);
    static_cast<void>(std::signal(SIGXFSZ, handler));
    CHECK(found.code == "io");
    CHECK(content_of(file) == old_text);
    CHECK(entries() == 1);
}
#endif
