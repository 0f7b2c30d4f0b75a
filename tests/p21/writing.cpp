#include "samples.hpp"

#include <stepmap/mim/detail/store/store.hpp>
#include <stepmap/p21/detail/output_file.hpp>

#include <doctest/doctest.h>

#include <bit>
#include <clocale>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <limits>
#include <locale>
#include <random>
#include <sstream>
#include <string>
#include <vector>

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

std::string text_of(const record& content) {
    model file;
    return std::string(file.text(file.add(content)));
}

std::string after_replacing(const std::string& body, const record& content) {
    model file = p21::read_string(file_with("#7 = " + body + " ;\n"));
    file.replace(7, content);
    CHECK(p21::write_string(file) == file_with("#7 = " + std::string(file.text(7)) + " ;\n"));
    CHECK(file.line(7) == 8);
    return std::string(file.text(7));
}

std::string after_erasing(const std::string& data, const std::vector<instance_id>& ids) {
    model file = p21::read_string(file_with(data));
    for (const instance_id id : ids)
        file.erase(id);
    return replaced(replaced(p21::write_string(file), opening, ""), closing, "");
}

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

TEST_CASE("a fresh model is written a line for each instance, in the order of ids") {
    model file;
    file.set_header({.name = "x", .author = {"a", "b"}, .schemas = {"s"}});
    mim::detail::store_of(file).put(2, "LATE()");
    CHECK(file.add({"a", {unset{}, derived{}, -1, false, binary{"1"}, binary{}, reference{2}}}) ==
          1);
    CHECK(file.add({part{"a_b", {typed{"m", list{1, 2}}}}, part{"ab"}}) == 3);
    CHECK(p21::write_string(file) ==
          "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\n"
          "FILE_NAME('x','',('a','b'),(''),'stepmap','','');\nFILE_SCHEMA(('S'));\nENDSEC;\nDATA;\n"
          "#1=A($,*,-1,.F.,\"31\",\"0\",#2);\n#2=LATE();\n#3=(AB()A_B(M((1,2))));\n"
          "ENDSEC;\nEND-ISO-10303-21;\n");
    CHECK(file.line(1) == 0);
}

TEST_CASE("reals are as short as can be read back exactly") {
    CHECK(text_of({"a", {5.0, 1e-7, -0.0, 0.1, 1.5e300}}) == "A(5.,1.E-07,-0.,0.1,1.5E+300)");
    std::mt19937_64 random(21);
    model file;
    for (int round = 0; round != 2000; ++round)
        if (const auto real = std::bit_cast<double>(random()); std::isfinite(real))
            REQUIRE(file.get(file.add({"a", {real}})) == record{"a", {real}});
}

TEST_CASE("what is not valid Part 21 is refused, and changes nothing") {
    using real = std::numeric_limits<double>;
    model file = p21::read_string(file_with("#1=A(1);\n"));
    for (const record& bad : {record{}, record{"", {}}, record{"a();#9=b", {}},
                              record{part{"a"}, part{"A"}}, record{"a", {real::quiet_NaN()}},
                              record{"a", {-real::infinity()}}, record{"a", {enumeration{"x.y"}}},
                              record{"a", {typed{"1", 1}}}, record{"a", {binary{"2"}}}}) {
        CHECK(refusal([&] { return file.add(bad); }).code == "invalid-value");
        CHECK(refusal([&] { file.replace(1, bad); }).code == "invalid-value");
    }
    value deep;
    for (int depth = 0; depth != 257; ++depth)
        deep = list(1, deep);
    CHECK(refusal([&] { return file.add({"a", {deep}}); }).code == "limit-nesting");
    CHECK(refusal([&] { file.set_header({.name = "\xFF"}); }).code == "invalid-value");
    CHECK(refusal([&] { file.erase(2); }).code == "no-such-instance");
    CHECK(refusal([] { return value(~std::uint64_t{0}); }).code == "number-out-of-range");
    CHECK(refusal([] { return value(1).as<double>(); }).code == "wrong-value-kind");
    CHECK(p21::write_string(file) == file_with("#1=A(1);\n"));
}

TEST_CASE("a replacement keeps the bytes of what stays equal") {
    CHECK(after_replacing("A( 1.50E0, /*c*/ 'x',\n '\xE9' )", {"a", {1.5, "y", "é"}}) ==
          "A( 1.50E0, /*c*/ 'y',\n '\xE9' )");
    CHECK(after_replacing("A(1.50, ( #01 ))", {"b", {1.5, list{reference{1}}, 2}}) ==
          "B(1.50,( #01 ),2)");
    CHECK(after_replacing("(B(1.0) A(2))", {part{"a", {2}}, part{"b", {1.0}}}) == "(B(1.0) A(2))");
    CHECK(after_replacing("(B(1.0) A(2))", {part{"a", {3}}, part{"b", {1.0}}}) == "(A(3)B(1.0))");
    CHECK(after_replacing("B(1.0)", {part{"b", {1.0}}, part{"a"}}) == "(A()B(1.0))");
    CHECK(after_replacing("A(1,,)", {"a", {1}}) == "A(1)");
    CHECK(after_replacing("A(1.E999)", {"a", {unset{}}}) == "A($)");
    CHECK(p21::read_string(file_with("#1=(A_B()AB());")).get(1) == record{part{"ab"}, part{"a_b"}});
}

TEST_CASE("an erased instance takes its line along if nothing else is on it") {
    CHECK(after_erasing("#1=A();\r\n  #2 = B(\r\n) ; \r\n#3=C();\r\n", {2}) ==
          "#1=A();\r\n#3=C();\r\n");
    CHECK(after_erasing("#1=A();\n#2=B();\n", {1, 2}).empty());
    CHECK(after_erasing("#1=A(); #2=B();\n#3=C();\n", {1, 2}) == "#3=C();\n");
    CHECK(after_erasing("#1=A();#2=B();\n", {2}) == "#1=A();\n");
    CHECK(after_erasing("#1=A(); /* why */\n", {1}) == " /* why */\n");
}

TEST_CASE("added instances close the last DATA section, with the file's line ends") {
    for (const char* line_end : {"\n", "\r\n", "\r", ""}) {
        model file = p21::read_string(replaced(file_with("#1=A();\n#2=A();\n"), "\n", line_end));
        file.erase(2);
        file.erase(file.add({"gone", {}}));
        file.add({"b", {}});
        CHECK(file.size() == 2);
        CHECK(p21::write_string(file) == replaced(file_with("#1=A();\n#4=B();\n"), "\n", line_end));
    }
    model bare = p21::read_string(replaced(file_with(""), "DATA;\nENDSEC;\n", ""));
    bare.add({"a", {}});
    CHECK(p21::write_string(bare) == file_with("#1=A();\n"));
}

TEST_CASE("a new id is none that the file mentions") {
    CHECK(p21::read_string(file_with("#1=A(#2,#3);")).add({"b", {}}) == 4);
    CHECK(p21::read_string(file_with("#18446744073709551615=A();#1=A();")).add({"b", {}}) == 2);
}

TEST_CASE("only the header entities that change are written anew") {
    const std::string text = replaced(replaced(file_with(""), "FILE_SCHEMA(('S'));\n", ""),
                                      "FILE_DESCRIPTION(", "MINE(1);FILE_DESCRIPTION( ");
    model file = p21::read_string(text);
    header fields = file.header();
    fields.name = "m";
    fields.schemas = {"T"};
    file.set_header(fields);
    CHECK(p21::write_string(file) == replaced(replaced(text, "'n'", "'m'"), "ENDSEC;\nDATA",
                                              "FILE_SCHEMA(('T'));\nENDSEC;\nDATA"));
}

TEST_CASE("a string that is too long is written with a warning, which goes when it does") {
    model file = p21::read_string(file_with("#1=A();\n"));
    file.add({"fits", {std::string(32767, 'x'), std::string(32767, 'x')}});
    CHECK(file.diagnostics().empty());
    file.replace(1, {"a", {list{std::string(32768, 'x')}}});
    const instance_id escaped = file.add({"b", {std::string(16384, '\'')}});
    REQUIRE(codes(file.diagnostics()) == "long-string long-string");
    CHECK(file.diagnostics()[0].severity == severity::warning);
    CHECK(file.diagnostics()[0].instance == 1);
    CHECK(p21::read_string(p21::write_string(file)).get(1) == file.get(1));
    file.replace(1, {"a", {"short"}});
    CHECK(codes(file.diagnostics()) == "long-string");
    file.erase(escaped);
    CHECK(file.diagnostics().empty());
}

TEST_CASE("a header that Part 21 does not allow is written with a warning") {
    model file;
    const auto warnings_for = [&](const header& fields) {
        file.set_header(fields);
        return codes(file.diagnostics());
    };
    const std::string too_long(257, 'x');
    CHECK(warnings_for({.name = too_long}) == "long-string");
    CHECK(warnings_for({.description = {"", too_long}, .authorization = too_long}) ==
          "long-string long-string");
    CHECK(warnings_for({.time_stamp = "noon"}) == "bad-header");
    CHECK(warnings_for({.implementation_level = "5;1"}) == "bad-header");
    CHECK(warnings_for({.schemas = {std::string(1025, 'S')}}) == "long-string");
    CHECK(warnings_for({.name = replaced(std::string(256, 'e'), "e", "é"), .schemas = {too_long}})
              .empty());
}

TEST_CASE("copies are independent, and a revision tells them apart") {
    const auto revision = [](const model& file) { return mim::detail::store_of(file).revision(); };
    model first = p21::read_string(file_with("#1=A();\n"));
    const std::string_view early = first.text(first.add({"early", {}}));
    model second = first;
    CHECK(revision(first) == revision(second));
    CHECK(revision(model{}) != revision(model{}));
    for (int count = 0; count != 2000; ++count) {
        first.add({"f", {count}});
        second.add({"s", {count}});
    }
    second.erase(1);
    CHECK(revision(first) != revision(second));
    CHECK(first.contains(1));
    CHECK(!second.contains(1));
    CHECK(first.text(3) == "F(0)");
    CHECK(second.text(2002) == "S(1999)");

    const auto before = revision(second);
    first = std::move(second);
    CHECK(revision(first) == before);
    first.replace(2, {"late", {}});
    CHECK(revision(first) != before);
    CHECK(early == "EARLY()");
}

TEST_CASE("the global locale changes nothing") {
    struct german : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
        char do_thousands_sep() const override { return '.'; }
        std::string do_grouping() const override { return "\3"; }
    };
    const std::locale before = std::locale::global(std::locale(std::locale::classic(), new german));
    static_cast<void>(std::setlocale(LC_ALL, "de_DE.UTF-8")); // Where it is installed.
    model file = p21::read_string(file_with("#12345=A(1234.5);\n"));
    file.add(file.get(12345));
    std::ostringstream stream;
    p21::write(file, stream);
    std::locale::global(before);
    CHECK(stream.str() == file_with("#12345=A(1234.5);\n#12346=A(1234.5);\n"));
}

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
