#include <stepmap/mim/detail/text/real_number.hpp>

#include <doctest/doctest.h>

#include <bit>
#include <clocale>
#include <cstdint>
#include <limits>
#include <optional>
#include <random>
#include <string>

namespace {

using stepmap::mim::detail::read_real;
using stepmap::mim::detail::read_real_by_strtod;

// As bits, which tell 0 from -0.
std::optional<std::uint64_t> bits_read_by(decltype(&read_real) read, const std::string& text) {
    double number = 0;
    if (!read(text.data(), text.data() + text.size(), number))
        return std::nullopt;
    return std::bit_cast<std::uint64_t>(number);
}

bool reads_as(const std::string& text, double expected) {
    return bits_read_by(read_real_by_strtod, text) == std::bit_cast<std::uint64_t>(expected);
}

} // namespace

TEST_CASE("without from_chars, a real is the nearest double in any locale") {
    const std::string locale_before = std::setlocale(LC_NUMERIC, nullptr);
    static_cast<void>(std::setlocale(LC_NUMERIC, "de_DE.UTF-8")); // Where it is installed.
    CHECK(reads_as("25.4", 25.4));
    CHECK(reads_as("-0.", -0.0));
    CHECK(reads_as("0.E99999999999999999999", 0.0));
    CHECK(reads_as("1.7976931348623157E+308", (std::numeric_limits<double>::max)()));
    CHECK(reads_as("5.E-324", std::numeric_limits<double>::denorm_min()));
    CHECK(reads_as("." + std::string(2000, '0') + "1e2001", 1.0));
    // Halfway between two doubles, until a digit far behind tips it.
    const std::string tie = "9007199254740993." + std::string(2000, '0');
    CHECK(reads_as(tie, 9007199254740992.0));
    CHECK(reads_as(tie + "10", 9007199254740994.0));
    for (const char* text : {"1.8E308", "-1.E400", "1.E-400", "1.E99999999999999999999"})
        CHECK(!bits_read_by(read_real_by_strtod, text));
    static_cast<void>(std::setlocale(LC_NUMERIC, locale_before.c_str()));
}

TEST_CASE("reals are read alike with and without from_chars") {
    std::mt19937_64 random(21);
    for (int round = 0; round != 20000; ++round) {
        std::string text = round % 2 == 0 ? "-" : "";
        text += std::to_string(random() % 1000) + '.';
        text += std::to_string(random()).substr(0, static_cast<std::size_t>(round % 21));
        if (round % 5 != 0)
            text += 'E' + std::to_string(static_cast<int>(random() % 660) - 340);
        INFO(text);
        REQUIRE(bits_read_by(read_real_by_strtod, text) == bits_read_by(read_real, text));
    }
}
