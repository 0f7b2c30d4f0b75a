// tests/cli/test_compressed.py holds the formats against another implementation.
#include "support/files.hpp"

#include <stepmap/interop/compressed.hpp>

#include <doctest/doctest.h>

#include <cstddef>
#include <filesystem>
#include <memory>
#include <random>
#include <string>

namespace {

namespace interop = stepmap::interop;
namespace p21 = stepmap::p21;

p21::bytes bytes_of(const std::string& text) {
    const auto owner = std::make_shared<const std::string>(text);
    return {*owner, owner};
}

const std::string firm =
    support::text_of("#1=ORGANIZATION($,'Ash',$);\n#2=ORGANIZATION($,'Elm',$);\n");

} // namespace

TEST_CASE("compressed: a packed file is read, edited and written again") {
    const std::filesystem::path path =
        std::filesystem::temp_directory_path() / (std::to_string(std::random_device()()) + ".stpZ");
    p21::write_bytes(interop::pack(firm, path), path);

    const auto stored = p21::bytes::of_file(path);
    auto file = p21::read_bytes(interop::unpack(stored));
    file.erase(2);
    p21::write_bytes(interop::pack(p21::write_string(file), path, stored), path);

    CHECK(p21::read_bytes(interop::unpack(p21::bytes::of_file(path))).size() == 1);
    CHECK_THROWS_WITH((void)p21::read_file(path), doctest::Contains("interop/compressed.hpp"));
    std::filesystem::remove(path);
}

TEST_CASE("compressed: what is not packed passes through") {
    const p21::bytes plain = bytes_of(firm);
    CHECK(static_cast<const void*>(interop::unpack(plain).view().data()) == plain.view().data());
    for (const char* name : {"a.stp", "a.xyz", "stpZ", "a.zip/b", ""})
        CHECK(interop::pack(firm, name) == firm);
}

TEST_CASE("compressed: content of any size comes back") {
    for (const char* name : {"a.gz", "a.zip"})
        for (const std::size_t size : {0U, 1U, 32767U, 32768U, 32769U, 200'000U}) {
            std::string noise(size, '\0');
            std::minstd_rand dice;
            for (char& byte : noise)
                byte = static_cast<char>(dice());
            CHECK((interop::unpack(bytes_of(interop::pack(noise, name))).view() == noise));
        }
}

TEST_CASE("compressed: a damaged archive is refused, or gives the right content") {
    namespace zip = interop::detail::zip;
    const std::string narrow = interop::pack(firm, "a.zip");
    const std::string wide = zip::writer(0).write(zip::read(narrow));
    for (const std::string& packed : {interop::pack(firm, "a.gz"), narrow, wide}) {
        CHECK(std::string(interop::unpack(bytes_of(packed)).view()) == firm);
        for (std::size_t at = 4; at < packed.size(); ++at) {
            CHECK_THROWS_AS((void)interop::unpack(bytes_of(packed.substr(0, at))), stepmap::error);
            for (const char byte : {'\0', '\1', '\xFF'}) {
                std::string damaged = packed;
                damaged[at] = byte;
                std::string content = firm;
                support::refusal([&] { content = interop::unpack(bytes_of(damaged)).view(); });
                CHECK(content == firm);
            }
        }
    }
}
