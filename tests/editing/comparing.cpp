#include "support/pdm.hpp"

#include <stepmap/testing/compare.hpp>

#include <doctest/doctest.h>

namespace {

using namespace stepmap;

TEST_CASE("same_content names the changed one among look-alikes") {
    support::model before;
    for (const char* id : {"bolt", "nut", "plate"}) {
        const auto part = before.add(arm::Part{.id = id});
        before.add(arm::Part_version{.of_product = part});
        before.add(arm::Date_or_date_time_assignment{
            before.add(arm::Calendar_date{2031, 4, 5}), "due", {part}});
    }
    support::model after = before;
    SUBCASE("by what it refers to") {
        after[after.refs<arm::Part_version>()[1]].id = "B";
        CHECK(testing::same_content(before, after).problems.at(0).find("'nut'") !=
              std::string::npos);
    }
    SUBCASE("by what refers to it") {
        after[after.refs<arm::Calendar_date>()[2]].day_component = 6;
        CHECK(testing::same_content(before, after)
                  .problems.at(0)
                  .starts_with("missing: Calendar_date 11 "));
    }
}

} // namespace
