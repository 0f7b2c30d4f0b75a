// The parts list of a configuration.
#include "life_cycle/trolley.hpp"

#include <doctest/doctest.h>

namespace life_cycle_test {
namespace {

using namespace std::chrono_literals;

/// An effectivity of a usage, for a design.
std::string effective(int id, const std::string& kind, const char* usage = "#30",
                      const char* design = "#42") {
    const std::string own = "EFFECTIVITY('" + std::to_string(id) + "')";
    return '#' + std::to_string(id) + "=(CONFIGURATION_EFFECTIVITY(" + design + ')' + own +
           "PRODUCT_DEFINITION_EFFECTIVITY(" + usage + ')' + kind + ");";
}

/// The ids of the usages that stay; one that is undecided has a question mark.
std::string staying(const std::string& more, effectivity_filter asked,
                    bool in_configuration = true) {
    const sample read(trolley + more);
    if (in_configuration)
        asked.configuration = find_configuration(read.arm, "C");
    std::string text;
    for (const bom_row& row : bill_of_materials(read.arm, {.filter = asked}).occurrences())
        if (row.usage)
            text += read.arm.read(row.usage).id.value_or("") + (row.is_undecided ? "?" : "");
    return text;
}

const std::string in_2026 = "DATED_EFFECTIVITY(#51,#50)";
const std::string other_design =
    "#43=CONFIGURATION_ITEM('D','',$,#40,$);#44=CONFIGURATION_DESIGN(#43,#12);";

} // namespace

TEST_CASE(
    "a usage is common, of another configuration, plain, or decided by each kind that is asked") {
    CHECK(staying("", {.date = 2020y / 1 / 1}) == "12");
    CHECK(staying(other_design + effective(60, "", "#30", "#44"), {}) == "2");
    CHECK(staying(other_design + effective(60, "", "#30", "#44"), {.lot = "L"}, false) == "12");
    CHECK(staying(effective(60, "") + effective(61, in_2026), {.date = 2020y / 1 / 1}) == "12");
    CHECK(staying(effective(60, in_2026), {.serial = "5"}) == "1?2");
    const std::string both = effective(60, in_2026) +
                             effective(61, "SERIAL_NUMBERED_EFFECTIVITY('1','4')") +
                             effective(62, "SERIAL_NUMBERED_EFFECTIVITY('8',$)");
    CHECK(staying(both, {.date = 2026y / 6 / 1, .serial = "9"}) == "12");
    CHECK(staying(both, {.date = 2026y / 6 / 1, .serial = "5"}) == "2");
    CHECK(staying(both, {.date = 2027y / 6 / 1, .serial = "9"}) == "2");
}

TEST_CASE("both ends are inside, and serial numbers compare by their runs of digits") {
    for (const auto& [day, expected] : {std::pair{2025y / 12 / 31, "2"},
                                        {2026y / 1 / 1, "12"},
                                        {2026y / 12 / 31, "12"},
                                        {2027y / 1 / 1, "2"}})
        CHECK(staying(effective(60, in_2026), {.date = day}) == expected);
    for (const auto& [serial, expected] : {std::pair{"A8", "2"},
                                           {"A9", "12"},
                                           {"A10", "12"},
                                           {"A0011", "2"},
                                           {"B9", "2"},
                                           {"A99999999999999999999999", "2"}})
        CHECK(staying(effective(60, "SERIAL_NUMBERED_EFFECTIVITY('A9','A010')"),
                      {.serial = serial}) == expected);
    const std::string noon =
        "#52=COORDINATED_UNIVERSAL_TIME_OFFSET(2,$,.AHEAD.);#53=LOCAL_TIME(12,$,$,#52);#54=DATE_AND_TIME(#50,#53);" +
        effective(60, "DATED_EFFECTIVITY($,#54)");
    CHECK(staying(noon, {.date = std::chrono::sys_days(2026y / 1 / 1) + 10h}) == "12");
    CHECK(staying(noon, {.date = std::chrono::sys_days(2026y / 1 / 1) + 9h}) == "2");
    CHECK(staying(noon, {.date = 2026y / 1 / 1}) == "12");
}

TEST_CASE("an event or an interval needs dates, and a bound that cannot be read is not open") {
    const std::string event =
        "#70=EVENT_OCCURRENCE('e','',$);" + effective(60, "DATED_EFFECTIVITY($,#70)");
    CHECK(staying(event, {.date = 2020y / 1 / 1}) == "1?2");
    CHECK(staying(
              event +
                  "#71=DATE_ROLE('planned start date');#72=APPLIED_DATE_ASSIGNMENT(#50,#71,(#70));",
              {.date = 2020y / 1 / 1}) == "2");
    CHECK(staying("#52=COORDINATED_UNIVERSAL_TIME_OFFSET(2,$,.AHEAD.);#53=LOCAL_TIME(12,$,$,#52);" +
                      effective(60, "DATED_EFFECTIVITY(#53,#50)"),
                  {.date = 2030y / 1 / 1}) == "1?2");

    const std::string during = effective(60, "TIME_INTERVAL_BASED_EFFECTIVITY(#70)");
    CHECK(staying(during + "#70=TIME_INTERVAL('t','',$);", {.date = 2026y / 1 / 1}) == "1?2");
    CHECK(staying(during + "#70=TIME_INTERVAL_WITH_BOUNDS('t','',$,#51,#50,$);",
                  {.date = 2026y / 6 / 1}) == "12");
    const std::string day_before =
        during +
        "#68=(NAMED_UNIT(*)SI_UNIT($,.SECOND.)TIME_UNIT());#69=TIME_MEASURE_WITH_UNIT(TIME_MEASURE(-86400.),#68);#70=TIME_INTERVAL_WITH_BOUNDS('t','',$,#50,$,#69);";
    CHECK(staying(day_before, {.date = 2025y / 12 / 31}) == "12");
    CHECK(staying(day_before, {.date = 2026y / 1 / 2}) == "2");
}

TEST_CASE("general validity limits a usage, by the component's view before its version") {
    const std::string ranges =
        "#60=DATED_EFFECTIVITY('year',#51,#50);#61=DATED_EFFECTIVITY('ever after',$,#50);";
    const effectivity_filter late{.date = 2030y / 1 / 1};
    CHECK(staying(ranges + "#62=APPLIED_EFFECTIVITY_ASSIGNMENT(#60,(#31));", late) == "1");
    CHECK(staying(ranges + "#62=APPLIED_EFFECTIVITY_ASSIGNMENT(#60,(#22));", late, false) == "");
    CHECK(
        staying(
            ranges +
                "#62=APPLIED_EFFECTIVITY_ASSIGNMENT(#60,(#22));#63=APPLIED_EFFECTIVITY_ASSIGNMENT(#61,(#24));",
            late) == "12");
    CHECK(
        staying(
            ranges +
                "#62=APPLIED_EFFECTIVITY_ASSIGNMENT(#60,(#22));#63=OBJECT_ROLE('planned',$);#64=ROLE_ASSOCIATION(#63,#62);",
            late) == "12");
}

TEST_CASE("a substitute goes, unless it is effective and its base went") {
    const std::string swap = "#70=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#30,#31);";
    CHECK(staying(swap, {}) == "1");
    CHECK(staying(swap + "#71=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#31,#30);", {}) == "1");
    CHECK(staying(swap + effective(60, in_2026), {.date = 2030y / 1 / 1}) == "");
    CHECK(staying(swap + effective(60, in_2026) + effective(61, "", "#31"),
                  {.date = 2030y / 1 / 1}) == "2");
    CHECK(staying(swap + effective(60, in_2026) + effective(61, "", "#31"),
                  {.date = 2026y / 1 / 1}) == "1");
    CHECK(labels(bill_of_materials(sample(trolley + swap).arm).diagnostics()) == "mixed-variants");
    CHECK(bill_of_materials(sample(trolley).arm).diagnostics().empty());

    const std::string chain =
        swap +
        "#32=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','',$,#14,#24,$);#72=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#31,#32);";
    CHECK(
        staying(
            swap +
                "#71=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#31,#30);#32=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','',$,#14,#24,$);#72=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#30,#32);",
            {}) == "1");
    const std::string ends = effective(60, in_2026) + effective(61, "", "#32");
    CHECK(staying(chain + ends, {.date = 2030y / 1 / 1}) == "3");
    CHECK(staying(chain + ends, {.date = 2026y / 1 / 1}) == "1");
    CHECK(staying(chain + "#73=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#32,#30);", {}) == "1");
}

TEST_CASE("the designs of a configuration that lead to one view all count") {
    CHECK(staying("#44=CONFIGURATION_DESIGN(#41,#14);" + effective(60, "") +
                      effective(61, "", "#31", "#44"),
                  {}) == "12");
}

TEST_CASE("a configuration must be there, and lead to one design") {
    const sample read(trolley +
                      "#43=CONFIGURATION_ITEM('D','',$,#40,$);#44=CONFIGURATION_DESIGN(#41,#22);");
    const auto unknown = refusal([&] { (void)find_configuration(read.arm, "X"); });
    REQUIRE(unknown.size() == 1);
    CHECK(unknown[0].message.ends_with("there are T/C, T/D"));
    const auto list = [&](const char* id, arm::ref<arm::Product_view_definition> root = {}) {
        return labels(refusal([&] {
            (void)bill_of_materials(read.arm,
                                    {.root = root, .filter = {find_configuration(read.arm, id)}});
        }));
    };
    CHECK(list("T/D") == "not-found");
    CHECK(list("C") == "ambiguous");
    CHECK(list("C", read.ref<arm::Product_view_definition>(14)) == "");
}

} // namespace life_cycle_test
