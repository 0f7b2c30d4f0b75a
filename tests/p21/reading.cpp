#include "samples.hpp"

#include <stepmap/mim/detail/store/store.hpp>

#include <doctest/doctest.h>

#include <cstdint>
#include <new>
#include <sstream>
#include <string>
#include <vector>

using namespace stepmap;
using namespace stepmap::mim;
using namespace p21_test;
using ids = std::vector<instance_id>;

TEST_CASE("every kind of parameter is decoded") {
    const model file = p21::read_string(
        file_with("#1=A($,*,-12,+3,2.5E-1,'x',.T.,\"23B\",#2,(),((1),(2,3)),M(N((1.))));\n"));
    CHECK(file.get(1) ==
          record{"a",
                 {unset{}, derived{}, -12, 3, 0.25, "x", true, binary{"111011"}, reference{2},
                  list{}, list{list{1}, list{2, 3}}, typed{"m", typed{"n", list{1.0}}}}});
    CHECK(file.diagnostics().empty());
}

TEST_CASE("cells lie in pre-order and know their extent") {
    const model file = p21::read_string(file_with("#5=(A((#5,')' /*)*/),T( #9 ))B(.E.));\n"));
    const auto& store = mim::detail::store_of(file);
    stepmap::detail::buffer<stepmap::mim::detail::cell> cells;
    stepmap::detail::report findings;
    REQUIRE(store.decode(0, cells, findings));
    std::vector<std::string> texts;
    std::vector<std::uint32_t> links;
    for (const auto& cell : cells) {
        texts.emplace_back(cell.text, end_of(cell));
        links.push_back(cell.link);
    }
    CHECK(texts == std::vector<std::string>{"A((#5,')' /*)*/),T( #9 ))", "(#5,')' /*)*/)", "#5",
                                            "')'", "T( #9 )", "#9", "B(.E.)", ".E."});
    CHECK(links == std::vector<std::uint32_t>{5, 2, 0, 3, 1, mim::detail::no_slot, 1, 3});
    CHECK(store.type_names(store.type(0)) == std::vector<std::string>{"a", "b"});
}

TEST_CASE("text stays text, and a comment is white space") {
    const model file = p21::read_string(
        file_with("#1=A('; #7 /* ENDSEC; #8=B();',#2);\n/* it's #3=C(#1); */\n"
                  "#2/*=*/=/*(*/B/*(*/(/* #1 ' ; = */'*/')/*;*/ /**/;\n#4=(/*X()*/C()/*)*/D());"));
    CHECK(file.ids() == ids{1, 2, 4});
    CHECK(file.get(1) == record{"a", {"; #7 /* ENDSEC; #8=B();", reference{2}}});
    CHECK(file.get(2) == record{"b", {"*/"}});
    CHECK(file.text(2) == "B/*(*/(/* #1 ' ; = */'*/')");
    CHECK(file.get(4) == record{part{"c"}, part{"d"}});
    CHECK(file.referrers(2) == ids{1});
    CHECK(file.referrers(7).empty());
    CHECK(file.referrers(1).empty());
}

TEST_CASE("the layout of a file changes nothing and is written back") {
    const std::string clean = file_with("#1=A('x',#2);\n#2=B(1.5);\n");
    const std::u16string wide(clean.begin(), clean.end());
    const std::vector<std::pair<std::string, std::size_t>> layouts{
        {"\xEF\xBB\xBF" + clean, 9},
        {replaced(clean, "\n", "\r\n"), 9},
        {replaced(clean, "\n", "\r"), 9},
        {replaced(clean, "\n", ""), 1},
        {replaced(replaced(clean, "(", "\t(\t"), "=", " = "), 9},
        {"\n\r\n/* first */\n" + clean, 12},
        {clean + "\x1A", 9},
        {clean + std::string(100, '\0'), 9},
        {clean + "Sent by mail, it's part #1 /*", 9},
        {utf16_bytes(u"\uFEFF" + wide, false), 9},
        {utf16_bytes(u"\uFEFF" + wide, true) + "\x1A", 9},
        {utf16_bytes(wide, false), 9},
        {utf16_bytes(wide, true), 9}};
    for (const auto& layout : layouts) {
        const model file = p21::read_string(layout.first, {.strict = true});
        CHECK(file.get(1) == record{"a", {"x", reference{2}}});
        CHECK(file.get(2) == record{"b", {1.5}});
        CHECK(file.header().name == "n");
        CHECK(file.line(2) == layout.second);
        CHECK(p21::write_string(file) == layout.first);
    }
}

TEST_CASE("lines are right all through a long file") {
    std::string data;
    for (std::size_t id = 1; id <= 3000; ++id)
        data += '#' + std::to_string(id) + "=\rA();" + (id % 3 == 0 ? "\n" : "\r\n");
    const model file = p21::read_string(file_with(data));
    for (std::size_t id = 1; id <= 3000; ++id)
        REQUIRE(file.line(id) == 6 + (2 * id));
}

TEST_CASE("lower case and loose reals are read, with one warning for each habit") {
    const std::string text =
        replaced(replaced(file_with("#1=Point(.t.,m(1.3e1));\n#2=POINT(1E2,-.5);\n#3=point();\n"),
                          "'S'", "'s { iso 1 }'"),
                 "DATA", "data");
    const model file = p21::read_string(text);
    CHECK(file.get(1) == record{"point", {true, typed{"m", 13.0}}});
    CHECK(file.get(2) == record{"point", {100.0, -0.5}});
    CHECK(file.header().schemas == std::vector<std::string>{"S { iso 1 }"});
    REQUIRE(codes(file.diagnostics()) == "lower-case");
    CHECK(file.diagnostics()[0].line == 7);
    CHECK(file.diagnostics()[0].count == 4);
    CHECK(refusal_of(text, {.strict = true}).code == "lower-case");

    const auto& store = mim::detail::store_of(file);
    CHECK(store.types() == 1);
    stepmap::detail::buffer<stepmap::mim::detail::cell> cells;
    stepmap::detail::report findings;
    CHECK((store.decode(0, cells, findings) && store.decode(1, cells, findings)));
    const auto found = findings.take();
    REQUIRE(codes(found) == "lower-case nonstandard-real");
    CHECK(found[1].column == 16);
    CHECK(found[1].count == 2);
}

TEST_CASE("ids may be large, padded or ahead") {
    const model file = p21::read_string(
        file_with("#007=A(#7713823082);\n#7713823082=B(#07);\n#18446744073709551615=C();#0=D();"));
    CHECK(file.ids() == ids{7, 7713823082, 18446744073709551615U, 0});
    CHECK(file.referrers(7) == ids{7713823082});
    CHECK(file.get(7) == record{"a", {reference{7713823082}}});
    CHECK(file.contains(18446744073709551615U));
    CHECK(!file.contains(8));
}

TEST_CASE("sparse ids, and ids chosen to collide, are all found") {
    // Undoes the table's hash, so that every id falls into bucket 0.
    const auto colliding = [](std::uint64_t n) {
        constexpr std::uint64_t inverse = 0xF1DE83E19937733DU;
        n <<= 32U;
        n = (n ^ (n >> 32U)) * inverse;
        return (n ^ (n >> 32U)) * inverse;
    };
    REQUIRE(mim::detail::instance_table::scatter(colliding(5)) == std::uint64_t{5} << 32U);
    ids all;
    for (std::uint64_t n = 1; n <= 3000; ++n)
        all.insert(all.end(), {colliding(n), n << 40U, n * 100});
    std::string data;
    for (const instance_id id : all)
        data += '#' + std::to_string(id) + "=A();";
    const model file = p21::read_string(file_with(data));
    for (mim::detail::slot at = 0; at != all.size(); ++at)
        REQUIRE(mim::detail::store_of(file).find(all[at]) == at);
    CHECK(!file.contains(colliding(3001)));
}

TEST_CASE("an id defined twice, or too large, is refused") {
    const diagnostic twice = refusal_of(file_with("#7=A();\n#8=A();\n#07=B();\n"));
    CHECK(twice.code == "duplicate-id");
    CHECK(twice.instance == 7);
    CHECK(mentions(twice, "lines 8 and 10"));
    const diagnostic large = refusal_of(file_with("#18446744073709551616=A();\n"));
    CHECK(large.code == "id-too-large");
    CHECK(large.line == 8);
    CHECK(mentions(large, "#18446744073709551616"));
}

TEST_CASE("a fault in the structure is refused with its place") {
    struct fault {
        const char* data;
        std::size_t line;
        std::size_t column;
    };
    for (const fault& row : {fault{"#1=A()\n#2=B();\n", 9, 3},
                             {"#1=A()\n", 8, 1},
                             {"#1=A()/;\n", 8, 1},
                             {"#1=(A()B C());\n", 8, 4},
                             {"#1=A('x);\n#2=B('y');\n", 8, 6},
                             {"#1=A('x);\n#2=B('');\n#3=C('y);\n#4=D();\n", 8, 6},
                             {"#1=A(x');\n#2=B();\n", 8, 7},
                             {"#1=A('it's');\n#2=B('y');\n", 8, 11},
                             {"#1=A(/* open);\n#2=B();\n", 8, 6},
                             {"#1=A();\n /* open\n#2=B();\n", 9, 2},
                             {"#1 A();\n", 8, 4},
                             {"#=A();\n", 8, 2},
                             {"#1=;\n", 8, 1},
                             {"#1=();\n", 8, 4},
                             {"#1=A B();\n", 8, 4},
                             {"#1=(A()1);\n", 8, 4},
                             {"#1=A();\nB();\n", 9, 1}}) {
        INFO(std::string(row.data));
        const diagnostic found = refusal_of(file_with(row.data));
        CHECK(found.code == "syntax");
        CHECK(found.line == row.line);
        CHECK(found.column == row.column);
    }
}

TEST_CASE("a fault in the parameters spoils only its instance") {
    struct fault {
        const char* body;
        const char* code;
        std::size_t column;
    };
    for (const fault& row : {fault{"A(1,)", "syntax", 8},
                             {"A(1 2)", "syntax", 8},
                             {"A((1)", "syntax", 9},
                             {"A(1))", "syntax", 8},
                             {"A(T())", "syntax", 8},
                             {"A(T(1,2))", "syntax", 9},
                             {"A(.T)", "syntax", 8},
                             {"A(1.E)", "syntax", 9},
                             {"A(\"4\")", "syntax", 7},
                             {"A(#)", "syntax", 6},
                             {"A(@1)", "unsupported-value", 6},
                             {"A(#99999999999999999999)", "id-too-large", 6},
                             {"A(9223372036854775808)", "number-out-of-range", 6},
                             {"A(1.E999)", "number-out-of-range", 6}}) {
        INFO(std::string(row.body));
        const model file = p21::read_string(file_with("#1=" + std::string(row.body) + ";#2=B();"));
        const diagnostic found = refusal([&] { return file.get(1); });
        CHECK(found.code == row.code);
        CHECK(found.instance == 1);
        CHECK(found.line == 8);
        CHECK(found.column == row.column);
        CHECK(file.get(2) == record{"b", {}});
    }
}

TEST_CASE("a file cut anywhere is never passed off as whole") {
    const std::string text = replaced(file_with("#1=A('x''y',/*c*/(1.));\n#2=(B()C());\n"), "DATA;",
                                      "ANCHOR;<a>=('x',#1);ENDSEC;SIGNATURE YQ== ENDSEC;DATA;");
    const std::size_t last_mark = text.rfind(';');
    for (std::size_t size = 0; size != last_mark; ++size)
        REQUIRE(refusal_of(text.substr(0, size)).code == (size < 12 ? "not-part21" : "syntax"));
    CHECK(codes(p21::read_string(text.substr(0, last_mark)).diagnostics()) == "unterminated-end");
}

TEST_CASE("other formats are named") {
    CHECK(mentions(refusal_of("\x1F\x8B\x08"), "gzip"));
    CHECK(mentions(refusal_of("PK\x03\x04"), "zip"));
    CHECK(mentions(refusal_of("\xEF\xBB\xBF<?xml version='1.0'?>"), "XML"));
    CHECK(mentions(refusal_of(utf16_bytes(u"\uFEFF<?xml", false)), "XML"));
    CHECK(mentions(refusal_of(" \n"), "empty"));
    CHECK(refusal_of("solid cube").code == "not-part21");
}

TEST_CASE("sections and entities that are not understood are kept") {
    const std::string text =
        replaced(file_with("#1=!MINE(!T(1),#3);\nENDSEC;\nDATA(('b;'),('S'));\n#2=UNKNOWN();\n"),
                 "DATA;",
                 "ANCHOR;\n<it's;/*>=#1{t:'ENDSEC;'};\nENDSEC;\n"
                 "REFERENCE;\n#3=<other.stp#a>;\n#4=<x>;@5=<y>;\nENDSEC;\nDATA;") +
        "SIGNATURE\nENDSECQQ==\nENDSEC;\n";
    model file = p21::read_string(text, {.strict = true});
    CHECK(file.ids() == ids{1, 2});
    CHECK(file.get(1) == record{"!mine", {typed{"!t", 1}, reference{3}}});
    CHECK(file.line(2) == 18);
    file.replace(2, file.get(2));
    CHECK(file.diagnostics().empty());
    CHECK(p21::write_string(file) == text);

    CHECK(file.add({"new", {}}) == 6);
    REQUIRE(codes(file.diagnostics()) == "signature-voided");
    CHECK(file.diagnostics()[0].line == 21);
    CHECK(p21::write_string(file) == replaced(text, "UNKNOWN();\n", "UNKNOWN();\n#6=NEW();\n"));
}

TEST_CASE("instances after the end mark are pointed out") {
    const model file = p21::read_string(file_with("#1=A();\n") + file_with("#2=B();\n"));
    CHECK(file.size() == 1);
    CHECK(codes(file.diagnostics()) == "data-after-end");
}

TEST_CASE("a faulty header is a warning") {
    const std::string good = file_with("#1=A();\n");
    for (const std::string& text :
         {replaced(good, "FILE_SCHEMA(('S'));", ""), replaced(good, "(('S'))", "('S')"),
          replaced(good, "'n','',", "'n',"), replaced(good, "'n'", "$"),
          replaced(good, "'n',", "'n' ")}) {
        const model file = p21::read_string(text);
        CHECK(file.diagnostics().at(0).code == "bad-header");
        CHECK(p21::write_string(file) == text);
        CHECK(refusal_of(text, {.strict = true}).code == "bad-header");
    }
    CHECK(p21::read_string(replaced(good, "'S'", "'A { 1 0 }','B'")).header().schemas ==
          std::vector<std::string>{"A { 1 0 }", "B"});
}

TEST_CASE("each fault in the header is named") {
    const std::string good = file_with("");
    const std::string schema = "FILE_SCHEMA(('S'));\n";
    const auto is_named = [](const std::string& text, const char* words) {
        const model file = p21::read_string(text);
        return codes(file.diagnostics()) == "bad-header" && mentions(file.diagnostics()[0], words);
    };
    CHECK(
        is_named(replaced(replaced(good, schema, ""), "FILE_NAME", schema + "FILE_NAME"), "order"));
    CHECK(is_named(replaced(good, schema, "FILE_POPULATION('S','M',$);" + schema), "order"));
    CHECK(is_named(replaced(good, schema, schema + schema), "repeated"));
    CHECK(is_named(replaced(good, "(('S'))", "(())"), "empty"));
    CHECK(is_named(replaced(good, "2;1", "2;7"), "implementation level"));

    const auto stamped = [&](const std::string& stamp) {
        return replaced(good, "'n',''", "'n','" + stamp + "'");
    };
    for (const char* stamp :
         {"soon", "17.05.2024", "2024-05-17", "2024-05-17 09:30:00", "2024-13-01T00:00:00",
          "1900-02-29T00:00:00", "2024-09-31T00:00:00", "2024-05-17T24:01:00",
          "2024-05-17T09:30:00+", "2024-05-17T09:30:00 UTC"})
        CHECK_MESSAGE(is_named(stamped(stamp), "time stamp"), std::string(stamp));
    CHECK(codes(p21::read_string(stamped("soon"), {.strict = true}).diagnostics()) == "bad-header");
    for (const char* stamp :
         {"2000-02-29T23:59:60Z", "2024-08-31T09:30:00,25-05", "1993-04-12T15:27:46-05:00"})
        CHECK_MESSAGE(p21::read_string(stamped(stamp)).diagnostics().empty(), std::string(stamp));
}

TEST_CASE("a scope is named") {
    const diagnostic found =
        refusal_of(file_with("#1=A();\n#2 = &SCOPE #3=B(); ENDSCOPE C(#3);\n"));
    CHECK(found.code == "unsupported-scope");
    CHECK(found.line == 9);
}

TEST_CASE("git's conflict markers are named wherever they stand") {
    const std::string text =
        replaced(file_with("#1=A(1,\n'two\nlines');\n/* a\nremark */\n#2=B();\n/* b\n*/\n"),
                 "DATA;", "ANCHOR;\n<a>=#1;\nENDSEC;\nDATA;");
    std::size_t line = 1;
    for (std::size_t at = 0; at <= text.size(); ++at) {
        if (at != 0 && text[at - 1] != '\n')
            continue;
        for (const char* markers :
             {"<<<<<<< ours\n=======\n>>>>>>> theirs\n", ">>>>>>> 1f2e\r\n"}) {
            const std::string merged = text.substr(0, at) + markers + text.substr(at);
            INFO(merged);
            const diagnostic found = refusal_of(merged, {.strict = true});
            CHECK(found.code == "conflict-marker");
            CHECK(found.line == line);
        }
        ++line;
    }
    CHECK(refusal_of(file_with("=======\n")).code == "conflict-marker");
    CHECK(p21::read_string(file_with("/* Heading\n=======\n<<<<<<<<<< */")).diagnostics().empty());
}

TEST_CASE("running out of memory is a diagnostic") {
    const auto exhausted = [](std::string_view, std::string&) -> bool { throw std::bad_alloc(); };
    CHECK(refusal_of(file_with(""), {.decoder = exhausted}).code == "out-of-memory");
    struct : std::streambuf {
        int_type underflow() override { throw std::bad_alloc(); }
    } source;
    std::istream stream(&source);
    CHECK(refusal([&] { return p21::read(stream); }).code == "out-of-memory");
    CHECK(refusal([&] { return p21::bytes::of_stream(stream); }).code == "out-of-memory");
}

TEST_CASE("limits are named, and can be moved") {
    const auto nested = [](std::size_t depth) {
        return file_with("#1=A(" + std::string(depth, '(') + std::string(depth, ')') + ");\n");
    };
    const diagnostic deep = refusal([&] { return p21::read_string(nested(100000)).get(1); });
    CHECK(deep.code == "limit-nesting");
    CHECK(mentions(deep, "limits::nesting, which is 256"));
    const p21::read_options two{.limits = {.nesting = 2}};
    CHECK(p21::read_string(nested(2), two).get(1).parts.size() == 1);
    CHECK(refusal([&] { return p21::read_string(nested(3), two).get(1); }).code == "limit-nesting");

    const std::string text = nested(100000);
    for (const std::size_t most : {text.size() - 1, text.size()}) {
        const p21::read_options options{.limits = {.file_size = most}};
        const char* const expected = most < text.size() ? "limit-file-size" : "";
        std::istringstream stream(text);
        CHECK(refusal_of(text, options).code == expected);
        CHECK(refusal([&] { return p21::read(stream, options); }).code == expected);
    }
}

TEST_CASE("a stream is read to its end, and a failed one is refused") {
    const std::string text = file_with("#1=A('" + std::string(300000, 'x') + "');\n");
    std::istringstream stream(text);
    stream.exceptions(std::ios::failbit);
    CHECK(p21::write_string(p21::read(stream)) == text);
    std::istream broken(nullptr);
    CHECK(refusal([&] { return p21::read(broken); }).code == "io");
}
