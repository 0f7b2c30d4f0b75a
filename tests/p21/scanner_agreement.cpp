#include "samples.hpp"

#include <stepmap/p21/detail/load.hpp>

#include <doctest/doctest.h>

#include <random>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

using namespace stepmap;
using mim::detail::fastest_search;
using mim::detail::portable_search;

#if defined(__x86_64__) || defined(__AARCH64EL__)
static_assert(!std::is_same_v<fastest_search, portable_search>, "the vector path is not in use");
#endif

namespace {

// All that scanning finds, as text.
template <class Search>
std::string scanned(const std::string& text) {
    std::string found;
    try {
        const mim::model file = p21::detail::load<Search>(p21::detail::bytes_of_text(text, {}), {});
        const auto& store = mim::detail::store_of(file);
        const auto note = [&](instance_id id) { found += ' ' + std::to_string(id); };
        for (mim::detail::slot at = 0; at != store.slot_count(); ++at) {
            note(store.id(at));
            found += store.body(at);
            for (const std::string& name : store.type_names(store.type(at)))
                found += ' ' + name;
            mim::detail::scan_references<Search>(store.body(at), note);
        }
        for (const diagnostic& finding : file.diagnostics())
            found += to_string(finding);
        CHECK(p21::write_string(file) == text);
    } catch (const error& refused) {
        found = std::string("refused: ") + refused.what();
    }
    return found;
}

std::string make_instances(std::mt19937& random) {
    static const std::vector<std::string> parameters{
        "#12",        "'a;b=c'",  "'it''s'",  R"('\S\'')",  R"('C:\\S\\')", "'/* #3'",
        "'\xE9\x7F'", "'a\r\nb'", "(1.,2.)",  "/*';=#4*/$", "T(('(',#5))",  "''",
        ".T.",        "#1\n2",    "-1.\r\n5", "/\n*;*\n/$", "\\N\\*",       "'\\F\\'"};
    std::string data;
    for (int id = 1; id <= 4; ++id) {
        const bool complex = random() % 3 == 0;
        data += '#' + std::to_string(id) + (complex ? "=(" : "=") +
                std::string(1 + (random() % 20), 'N') + "('" + std::string(random() % 40, 'x') +
                "'";
        for (auto count = random() % 6; count != 0; --count)
            data += ',' + parameters[random() % parameters.size()];
        data += complex ? ")Z());\n" : ");\n";
    }
    return data;
}

} // namespace

TEST_CASE("both searches find every byte at every offset") {
    for (int byte = 0; byte != 256; ++byte) {
        const bool wanted = byte == ';' || byte == '=';
        const bool special = byte < 32 || byte > 126 || byte == '\'' || byte == '\\';
        const bool notable =
            byte < 32 || byte > 127 ||
            std::string_view(";<='/\\").find(static_cast<char>(byte)) != std::string_view::npos;
        for (std::size_t at = 0; at != 40; ++at) {
            std::vector<char> text(40, 'a'); // Exactly sized, so a sanitizer sees any overrun.
            text[at] = static_cast<char>(byte);
            const char* const first = text.data();
            const char* const end = first + text.size();
            const char* const mark = wanted ? first + at : end;
            const char* const stop = special ? first + at : end;
            REQUIRE((fastest_search::find<';', '='>(first, end) == mark &&
                     portable_search::find<';', '='>(first, end) == mark &&
                     fastest_search::find_special(first, end) == stop &&
                     portable_search::find_special(first, end) == stop));
            const char* const halt = notable ? first + at : end;
            REQUIRE((fastest_search::find_in_statement(first, end) == halt &&
                     portable_search::find_in_statement(first, end) == halt));
        }
    }
}

TEST_CASE("both searches end a keyword in capitals at every other byte") {
    const std::string_view fitting = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    for (int byte = 0; byte != 256; ++byte)
        for (std::size_t at = 0; at != 40; ++at) {
            std::vector<char> text(40, 'A');
            text[at] = static_cast<char>(byte);
            const char* const first = text.data();
            const char* const end = first + text.size();
            const char* const stop = fitting.find(text[at]) == fitting.npos ? first + at : end;
            REQUIRE((fastest_search::skip_capitals(first, end) == stop &&
                     portable_search::skip_capitals(first, end) == stop));
        }
}

TEST_CASE("both scanners agree on whole files and on damaged ones") {
    const std::string damage = "';=/*\\()#\n\x80";
    std::mt19937 random(21);
    int refused = 0;
    for (int round = 0; round != 600; ++round) {
        std::string data = make_instances(random);
        const bool damaged = round % 3 != 0;
        if (damaged) {
            const char byte = damage[random() % damage.size()];
            data[random() % data.size()] = byte;
        }
        const std::string text = p21_test::file_with(data);
        const std::string found = scanned<portable_search>(text);
        INFO(data);
        REQUIRE(scanned<fastest_search>(text) == found);
        REQUIRE((damaged || !found.starts_with("refused")));
        refused += found.starts_with("refused") ? 1 : 0;
    }
    CHECK(refused > 50);
}
