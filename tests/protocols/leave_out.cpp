#include "modules/sample.hpp"

#include <stepmap/testing.hpp>
#include <stepmap/testing/doctest.hpp>

#include <doctest/doctest.h>

namespace {

using namespace stepmap;
using support::pdm;

std::string left_out(const mim::model& file) {
    std::string text;
    for (const diagnostic& finding : file.diagnostics())
        if (finding.code == "left-out" && finding.severity == severity::warning)
            support::append(text, " ", finding.attribute);
    return text;
}

TEST_CASE("AP214 gets an AP203 file without the approval of its security classification") {
    const support::sample read(
        support::one_part +
        "#20=SECURITY_CLASSIFICATION_LEVEL('secret');#21=SECURITY_CLASSIFICATION('s','',#20);\n"
        "#22=APPROVAL_STATUS('approved');#23=APPROVAL(#22,'');\n"
        "#24=CC_DESIGN_APPROVAL(#23,(#12,#21));#25=CC_DESIGN_APPROVAL(#23,(#21));\n");
    CHECK(support::refused(read.arm, {.protocol = protocols::ap214}) ==
          "not-in-protocol not-in-protocol");

    const mim::model file = to_mim(read.arm, {.protocol = protocols::ap214, .leave_out = true});
    CHECK(left_out(file) == "Approval_assignment.items Approval_assignment");
    const support::model back = to_arm<pdm>(file);
    REQUIRE(back.refs<arm::Approval_assignment>().size() == 1);
    const auto& items = back[back.refs<arm::Approval_assignment>()[0]].items;
    REQUIRE(items.size() == 1);
    CHECK(back.type_name(items[0]) == "Part_version");
    CHECK(back.refs<arm::Security_classification>().size() == 1);
}

TEST_CASE("what needs an object that is left out goes too, and the caller's model stays") {
    support::model model;
    const auto part = model.add(arm::Part{.id = "P"});
    const auto message = model.add(arm::Message{.id = "M", .message_type = "order"});
    const auto envelope = model.add(arm::Envelope{.id = "E", .wrapping = message});
    const auto day = model.add(arm::Calendar_date{2031, 4, 5});
    model.add(arm::Date_or_date_time_assignment{day, "sent", {envelope}});
    model.add(arm::Date_or_date_time_assignment{day, "due", {envelope, part}});
    const support::model back =
        to_arm<pdm>(to_mim(model, {.protocol = protocols::ap242, .leave_out = true}));
    CHECK(back.refs<arm::Envelope>().empty());
    REQUIRE(back.refs<arm::Date_or_date_time_assignment>().size() == 1);
    CHECK(back[back.refs<arm::Date_or_date_time_assignment>()[0]].role == "due");
    CHECK(model.size() == 6);
}

TEST_CASE("an attribute that the protocol has no place for does not take its object along") {
    support::model model;
    model.add(arm::Person_in_organization{model.add(arm::Person{.last_name = "Doe"}),
                                          model.add(arm::Organization{.name = "Yard"}), "welder"});
    const mim::model file = to_mim(model, {.protocol = protocols::ap203, .leave_out = true});
    CHECK(left_out(file) == "Person_in_organization.role");
    CHECK(to_arm<pdm>(file).refs<arm::Person_in_organization>().size() == 1);
}

TEST_CASE("any model can be written for any protocol, and one that fits loses nothing") {
    for (std::uint64_t seed = 1; seed <= 12; ++seed) {
        const support::model model = testing::generator<pdm>(seed).model(8);
        for (const protocol& chosen :
             {protocols::ap203, protocols::ap214, protocols::ap239, protocols::ap242}) {
            CAPTURE(seed);
            CAPTURE(chosen.name);
            REQUIRE(testing::is_valid(model, {.protocol = chosen, .leave_out = true}));
            CHECK(left_out(to_mim(model, {.protocol = chosen, .leave_out = true})).empty() ==
                  support::refused(model, {.protocol = chosen}).empty());
        }
    }
}

TEST_CASE("without a protocol the file names one schema") {
    support::model model;
    model.add(arm::Envelope{
        .id = "E", .wrapping = model.add(arm::Message{.id = "M", .message_type = "order"})});
    CHECK(to_mim(model).header().schemas == std::vector<std::string>{"ENVELOPE_MIM"});
    model.add(arm::Class_of_person{.id = "C", .name = "welders"});
    CHECK(to_mim(model).header().schemas == std::vector<std::string>{"STEPMAP_MIM"});
}

} // namespace
