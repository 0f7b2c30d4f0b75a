#include "samples.hpp"

#if __has_include(<iconv.h>)
#include <stepmap/interop/iconv.hpp>
#include <stepmap/mim/detail/store/store.hpp>
#endif

#include <doctest/doctest.h>

#include <random>
#include <string>
#include <vector>

using namespace stepmap;
using namespace stepmap::mim;
using namespace p21_test;

namespace {

// The value of a string, then after a bar the codes of all warnings. The string after it must be
// unharmed and the file must come back as it was.
std::string decoded(const std::string& content, const p21::read_options& options = {}) {
    const std::string text = file_with("#1=A('" + content + "','\\S\\v');\n#2=B('next');\n");
    const model file = p21::read_string(text, options);
    CHECK(file.get(1).parts.at(0).parameters.at(1) == "ö");
    CHECK(file.get(2) == record{"b", {"next"}});
    CHECK(p21::write_string(file) == text);

    const auto& store = mim::detail::store_of(file);
    stepmap::detail::buffer<stepmap::mim::detail::cell> cells;
    stepmap::detail::report findings;
    REQUIRE(store.decode(0, cells, findings));
    std::string value;
    store.decode_string(cells[1], 0, value, findings);
    const std::string warnings = codes(file.diagnostics()) + codes(findings.take());
    return warnings.empty() ? value : value + '|' + warnings;
}

std::string encoded(const std::string& text) {
    model file;
    return std::string(file.text(file.add({"a", {text}})));
}

} // namespace

TEST_CASE("escapes give UTF-8") {
    CHECK(decoded(R"(\X2\041204300442\X0\)") == "Ват");
    CHECK(decoded(R"(\X4\0001F600\X0\)") == "😀");
    CHECK(decoded(R"(\X2\D83DDE00\X0\)") == "😀");
    CHECK(decoded(R"(\X\F6\S\v)") == "öö");
    CHECK(decoded(R"(\PE\\S\2\X\F6)") == "Вö");
    CHECK(decoded(R"(a\S\'b)") == "a§b");
    CHECK(decoded(R"(\X2\0041\X0\\S\')") == "A§");
    CHECK(decoded(R"(\PA\\S\'\S\\)") == "§Ü");
    CHECK(decoded(R"(a'',b)") == "a',b");
    CHECK(decoded(R"(C:\\S\\)") == R"(C:\S\)");
}

TEST_CASE("a line break anywhere in a string is not part of it") {
    const std::string content = R"(a''\\\S\'\PE\\S\2\X\F6\X2\0412\X0\é)";
    for (std::size_t at = 0; at <= content.size(); ++at)
        for (const char* line_end : {"\n", "\r\n", "\r"})
            CHECK(decoded(std::string(content).insert(at, line_end)) == "a'\\§ВöВé");
}

TEST_CASE("a faulty string is repaired with a warning") {
    CHECK(decoded(R"(D:\new\x.stp\X\F6\)") == R"(D:\new\x.stpö\|stray-backslash)");
    CHECK(decoded(R"(\X2\041\X0\)") == R"(\X2\041\X0\|stray-backslash)");
    CHECK(decoded(R"(\X2\0412)") == R"(\X2\0412|stray-backslash)");
    CHECK(decoded(R"(\X\G1)") == R"(\X\G1|stray-backslash)");
    CHECK(decoded(R"(\X2\00f6\X0\\X\f6)") == "öö|nonstandard-escape");
    CHECK(decoded(R"(a\X2\\X0\b)") == "ab|nonstandard-escape");
    CHECK(decoded(R"(\X2\D83D0041\X0\\X4\00110000\X0\)") == "\uFFFDA\uFFFD|nonstandard-escape");
    CHECK(decoded("a\tb") == "a\tb|control-character");
}

TEST_CASE("raw bytes are read in the encoding that is named") {
    CHECK(decoded("Grüße 😀") == "Grüße 😀");
    struct sample {
        const char* encoding;
        const char* bytes;
        const char* text;
    };
    for (const sample& row : {sample{"utf8", "\xC3\xA9", "é"},
                              {"Latin-1", "\xC3\xA9", "Ã©"},
                              {"ISO-8859-2", "\xB9", "š"},
                              {"iso_8859-3", "\xF8", "ĝ"},
                              {"ISO8859-4", "\xE0", "ā"},
                              {"ISO-8859-5", "\xB2", "В"},
                              {"ISO-8859-6", "\xC7", "\u0627"},
                              {"ISO-8859-7", "\xE1", "α"},
                              {"ISO-8859-8", "\xE0", "\u05D0"},
                              {"ISO-8859-9", "\xFD", "ı"},
                              {"cp1250", "\x9A\xF8", "šř"},
                              {"Windows-1251", "\xC2\xFF", "Вя"},
                              {"windows-1252", "\x80", "€"},
                              {"KOI8-R", "\xF7\xC1\xD4", "Ват"}})
        CHECK(decoded(row.bytes, {.strict = true, .encoding = row.encoding}) == row.text);
    CHECK(decoded("a\xFF", {.encoding = "UTF-8"}) == "a\uFFFD|wrong-encoding");
    CHECK(decoded("\x98", {.encoding = "cp1251"}) == "\uFFFD|wrong-encoding");
    CHECK(refusal_of(file_with(""), {.encoding = "GBK"}).code == "unknown-encoding");
    CHECK(!p21::is_built_in(""));
}

TEST_CASE("an undeclared encoding gets one warning that says how to name it") {
    CHECK(decoded("\x80 \xF6 \x81") == "€ ö \uFFFD|undeclared-encoding");
    const std::string text = file_with("/*\xF6*/#1=A('é');\n#2=A('\xE9');\n#3=A('\xE9');\n");
    const model file = p21::read_string(text);
    CHECK(file.get(1) == file.get(2));
    REQUIRE(file.diagnostics().size() == 1);
    const diagnostic& warning = file.diagnostics()[0];
    CHECK(warning.line == 9);
    CHECK(warning.count == 2);
    CHECK((mentions(warning, "read_options::encoding") && mentions(warning, "--encoding")));
    CHECK(refusal_of(text, {.strict = true}).code == "undeclared-encoding");
}

TEST_CASE("a byte-order mark overrides the named encoding") {
    CHECK(
        p21::read_string("\xEF\xBB\xBF" + file_with("#1=A('é');"), {.encoding = "KOI8-R"}).get(1) ==
        record{"a", {"é"}});
}

TEST_CASE("UTF-16 stays UTF-16 through an edit, lone surrogates included") {
    const auto wide = [](const std::u16string& data, bool big_endian) {
        return utf16_bytes(u"\uFEFF" + std::u16string(opening.begin(), opening.end()) + data +
                               std::u16string(closing.begin(), closing.end()),
                           big_endian);
    };
    for (const bool big_endian : {false, true}) {
        model file = p21::read_string(wide(u"#1=A('В😀',1);\n#2=B('\xD800');\n", big_endian));
        CHECK(file.get(2) == record{"b", {"\uFFFD"}});
        CHECK(codes(file.diagnostics()) == "wrong-encoding");
        file.replace(1, {"a", {"В😀", 2}});
        file.add({"c", {}});
        CHECK(p21::write_string(file) ==
              wide(u"#1=A('В😀',2);\n#2=B('\xD800');\n#3=C();\n", big_endian));
    }
}

TEST_CASE("a caller's decoder cannot put invalid UTF-8 into a model") {
    const auto copy = [](std::string_view bytes, std::string& utf8) {
        utf8 = bytes;
        return true;
    };
    CHECK(decoded("é\xFFz", {.decoder = copy}) == "é\uFFFDz|wrong-encoding");
}

#if __has_include(<iconv.h>)
TEST_CASE("iconv reads double-byte encodings, whose second byte may be a backslash") {
    const auto in = [](const char* name) {
        return p21::read_options{.encoding = name, .decoder = interop::iconv_decoder(name)};
    };
    CHECK(decoded("\xCE\xB4\xD6\xAA", in("GBK")) == "未知");
    CHECK(decoded("\x95\x5C\x83\x5C", in("CP932")) == "表ソ");
    CHECK(decoded("\x95\x5C\\\\\xB1\\X\\F6\x95\n\x5CX\x83\x95\\\\", in("CP932")) ==
          "表\\ｱö表Xヵ\\");
    CHECK(decoded("\x95\x5C\x95", in("CP932")) == "表\uFFFD|wrong-encoding");
    CHECK(decoded("\xE9", in("latin-1")) == "é");
    CHECK(decoded(std::string(1000, '\xA4'), in("ISO-8859-15")) ==
          replaced(std::string(1000, 'e'), "e", "€"));
    CHECK(refusal([] { return interop::iconv_decoder("no-such"); }).code == "unknown-encoding");
}

TEST_CASE("an encoding that cannot be applied string by string is refused") {
    for (const char* name : {"ISO-2022-JP", "ISO-2022-JP-2", "ISO-2022-KR", "ISO-2022-CN", "UTF-7",
                             "UTF-32", "IBM037", "IBM930", "ISO646-DE", "ISO646-JP", "VISCII"}) {
        INFO(std::string(name));
        CHECK(refusal([&] { return interop::iconv_decoder(name); }).code == "unknown-encoding");
    }
    for (const char* name : {"SHIFT_JIS", "EUC-JP", "EUC-KR", "JOHAB", "BIG5", "GB18030", "CP1258"})
        CHECK_NOTHROW(interop::iconv_decoder(name));
}
#endif

TEST_CASE("print directives are no part of a string") {
    CHECK(decoded(R"(\F\top\N\\N\end\N\)") == "topend");
    CHECK(decoded("up\\\nN\r\n\\on") == "upon");
    CHECK(decoded(R"(\X2\00E9\N\00E8\F\\X0\)") == "éè");
    CHECK(decoded(R"(C:\\N\\F\\)") == R"(C:\N\F\)");
    CHECK(decoded(R"(\New)") == R"(\New|stray-backslash)");
}

TEST_CASE("strings are written in seven bits") {
    CHECK(encoded(R"(it's C:\S\)") == R"(A('it''s C:\\S\\'))");
    CHECK(encoded("Ват😀\n.") == R"(A('\X2\041204300442\X0\\X4\0001F600\X0\\X2\000A\X0\.'))");
    for (const char* invalid :
         {"\xFF", "a\xC3", "\xC0\x80", "\xE0\x80\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80"})
        CHECK(refusal([&] { return encoded(invalid); }).code == "invalid-value");
}

TEST_CASE("any string comes back equal") {
    const std::vector<std::string> pieces{
        "'",  "\\",   "\\S\\",   "\\X2\\", "\\X0\\", "/*", "*/", ";",      "#1=",
        "\n", "\x7F", "ENDSEC;", "ö",      "😀",     "a",  ")",  "\uFFFF", std::string(1, '\0')};
    std::mt19937 random(21);
    for (int round = 0; round != 500; ++round) {
        std::string text;
        for (auto count = random() % 12; count != 0; --count)
            text += pieces[random() % pieces.size()];
        model file;
        file.set_header({.name = text});
        file.add({"a", {text, text}});
        const model back = p21::read_string(p21::write_string(file), {.strict = true});
        REQUIRE(back.get(1) == record{"a", {text, text}});
        REQUIRE(back.header() == file.header());
    }
}
