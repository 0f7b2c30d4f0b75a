#include "samples.hpp"

#include <stepmap/mim/detail/store/store.hpp>

#include <doctest/doctest.h>

#include <cstddef>
#include <string>
#include <vector>

using namespace stepmap;
using namespace stepmap::mim;
using namespace p21_test;

namespace {

const std::string every_token =
    "/*first*/ISO-10303-21;HEADER;FILE_DESCRIPTION(('it''s'),'4;2');"
    "FILE_NAME('n','2024-05-17T09:30:00',('a'),('o'),'','','');FILE_SCHEMA(('LOOMS'));ENDSEC;"
    "ANCHOR;<it's/*>=#101;ENDSEC;REFERENCE;#909=<reed.stp#wire>;ENDSEC;DATA('d',('LOOMS'));"
    R"(#101=WARP_BEAM(-12,+2.5E-10,.LEFT_HAND.,"23B",#202,/*';*/*,'\X2\00E9\X0\''\\');/*#7=A();*/)"
    R"(#202=(HEDDLE(LENGTH(1.))!MINE((#101,#909),2));\N\#303=SHUTTLE(\F\$);/**/ENDSEC;)"
    "END-ISO-10303-21;SIGNATURE YQ== ENDSEC;";

std::string wrapped_at(const std::string& text, std::size_t width, const char* line_end) {
    std::string lines;
    for (std::size_t at = 0; at < text.size(); at += width)
        lines += text.substr(at, width) + line_end;
    return lines;
}

void check_every_token(const std::string& text) {
    INFO(text);
    const model file = p21::read_string(text, {.strict = true});
    REQUIRE(file.ids() == std::vector<instance_id>{101, 202, 303});
    CHECK(file.get(101) == record{"warp_beam",
                                  {-12, 2.5E-10, enumeration{"left_hand"}, binary{"111011"},
                                   reference{202}, derived{}, "é'\\"}});
    CHECK(file.get(202) == record{part{"!mine", {list{reference{101}, reference{909}}, 2}},
                                  part{"heddle", {typed{"length", 1.0}}}});
    CHECK(file.get(303) == record{"shuttle", {unset{}}});
    CHECK(file.referrers(202) == std::vector<instance_id>{101});
    CHECK(file.header().description == std::vector<std::string>{"it's"});
    CHECK(text.find(file.text(101)) != std::string::npos);
    CHECK(p21::write_string(file) == text);

    const auto& store = mim::detail::store_of(file);
    CHECK(store.external_name(909) == "reed.stp#wire");
    CHECK(store.section_schemas() == std::vector<std::string>{"LOOMS"});
    REQUIRE(store.anchors().size() == 1);
    CHECK(store.anchors()[0].id == 101);
    CHECK(store.anchors()[0].name == "it's/*");
}

} // namespace

TEST_CASE("one line break is ignored wherever it stands") {
    // Without directives, which alone would have the text mended.
    const std::string text = replaced(replaced(every_token, "\\N\\", ""), "\\F\\", "");
    for (std::size_t at = 0; at != text.size(); ++at)
        check_every_token(text.substr(0, at) + '\n' + text.substr(at));
}

TEST_CASE("a file may be wrapped at any column, and keeps its lines") {
    for (std::size_t width = 1; width != 81; ++width) {
        const char* const line_end = width % 3 == 0 ? "\r\n" : "\n";
        const std::string text = wrapped_at(every_token, width, line_end);
        check_every_token(text);
        CHECK(p21::read_string(text).line(303) == 1 + (every_token.find("#303") / width));
    }
}

TEST_CASE("an edit of a wrapped file keeps the bytes of all else") {
    for (std::size_t width = 1; width != 81; ++width) {
        const std::string text = wrapped_at(every_token, width, "\n");
        const auto offset_of = [&](const char* token) {
            return every_token.find(token) + (every_token.find(token) / width);
        };
        INFO(text);
        model file = p21::read_string(text);
        record beam = file.get(101);
        beam.parts[0].parameters[0] = 7;
        file.replace(101, beam);
        file.erase(303);
        const instance_id added = file.add({"reed", {}});
        CHECK(codes(file.diagnostics()) == "signature-voided");

        const std::string written = p21::write_string(file);
        const model back = p21::read_string(written, {.strict = true});
        CHECK(back.ids() == std::vector<instance_id>{101, 202, added});
        CHECK(back.get(101) == beam);
        CHECK(back.text(202) == file.text(202));
        CHECK(written.starts_with(text.substr(0, offset_of("WARP_BEAM"))));
        CHECK(written.ends_with(text.substr(offset_of("ENDSEC;END-"))));
    }
}

TEST_CASE("a fault after a broken token has its own line and column") {
    const model file = p21::read_string(file_with("#1=A(12\n34 5);\n"));
    const diagnostic found = refusal([&] { return file.get(1); });
    CHECK(found.line == 9);
    CHECK(found.column == 4);
}

TEST_CASE("a banner that opens a comment on each line is one comment") {
    CHECK(p21::read_string(file_with("/*****\n/* Loom *\n/*****/\n#1=A();\n")).size() == 1);
}

TEST_CASE("a comment whose lines meet in a star and a slash goes on to its own end") {
    CHECK(p21::read_string(file_with("/*****\n// Loom\n*****/\n#1=A();\n")).size() == 1);
    CHECK(p21::read_string(file_with("/* see *\n/usr/share */\n#1=A();\n")).size() == 1);
    CHECK(p21::read_string(file_with("/* cut *\n/#1=A('*/');#2=A();/* */\n")).size() == 2);
}

TEST_CASE("a print directive separates tokens, and is ignored in a binary") {
    const std::string text = "\\F\\" + file_with("#1\\N\\=\\N\\A\\N\\(1,\"0A\\N\\B\")\\F\\;\\N\\\n"
                                                 "#2=A(1\\N\\2);\n");
    const model file = p21::read_string(text, {.strict = true});
    CHECK(file.get(1) == record{"a", {1, binary{"10101011"}}});
    CHECK(refusal([&] { return file.get(2); }).code == "syntax");
    CHECK(p21::write_string(file) == text);
}
