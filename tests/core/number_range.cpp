#include "support/files.hpp"
#include "support/pdm.hpp"

#include <doctest/doctest.h>

#include <string>

TEST_CASE("a number that 64 bits cannot hold is out of range, and not of a wrong type") {
    const auto first_code = [](const std::string& data) {
        return stepmap::validate<support::pdm>(support::file_of(data)).at(0).code;
    };
    for (const std::string real : {"1.8E308", "-2.E999", "3.E-999"}) {
        CAPTURE(real);
        CHECK(first_code("#1=DIMENSIONAL_EXPONENTS(" + real + ",0.,0.,0.,0.,0.,0.);\n") ==
              "number-out-of-range");
        CHECK(first_code("#1=MEASURE_WITH_UNIT(COUNT_MEASURE(" + real + "),$);\n") ==
              "number-out-of-range");
        CHECK(first_code("#1=ORGANIZATION($," + real + ",$);\n") == "wrong-type");
    }
    CHECK(first_code("#1=CALENDAR_DATE(9223372036854775808,1,1);\n") == "number-out-of-range");
    CHECK(first_code("#1=CALENDAR_DATE(1.E30,1,1);\n") == "number-out-of-range");
    CHECK(first_code("#1=CALENDAR_DATE(2024.5,1,1);\n") == "wrong-type");
}
