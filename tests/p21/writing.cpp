#include "samples.hpp"

#include <stepmap/mim/detail/store/store.hpp>

#include <doctest/doctest.h>

#include <bit>
#include <clocale>
#include <cmath>
#include <limits>
#include <locale>
#include <random>
#include <sstream>
#include <string>
#include <vector>

using namespace stepmap;
using namespace stepmap::mim;
using namespace p21_test;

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
