// Sound instances that the ARM cannot show, and unsound ones that look sound.
#include "modules/sample.hpp"

#include <stepmap/testing/doctest.hpp>
#include <stepmap/testing/laws.hpp>

#include <doctest/doctest.h>

namespace {

using namespace stepmap;
using support::labels;
using support::one_part;
using support::pdm;
using support::sample;

const std::string a_day = one_part + "#20=CALENDAR_DATE(2031,4,5);#21=DATE_ROLE('due');\n";

bool mentions(const diagnostic& finding, const char* text) {
    return finding.message.find(text) != std::string::npos;
}

mim::model with_section(const std::string& section, const std::string& data) {
    std::string text = support::text_of(data);
    return p21::read_string(text.insert(text.find("DATA;"), section + "\nENDSEC;\n"));
}

TEST_CASE("a part that stands twice is an error of that instance alone") {
    const sample read(
        a_day +
        "#22=(APPLIED_DATE_ASSIGNMENT((#10))DATE_ASSIGNMENT(#20,#21)DATE_ASSIGNMENT(#20,#21));\n"
        "#23=APPLIED_DATE_ASSIGNMENT(#20,#21,(#12));#24=(POINT()POINT()REPRESENTATION_ITEM(''));\n");
    CHECK(labels(read.arm.diagnostics()) == "repeated-part");
    CHECK(read.types_at({22, 23}) == "- Date_or_date_time_assignment");
    CHECK(support::summary_of(validate<pdm>(read.file)) == "error #22, error #24");
}

TEST_CASE("an unknown part does not stand in for the record of a supertype") {
    const sample read(a_day + "#22=(APPLIED_DATE_ASSIGNMENT((#10))DAY_ASSIGNMENT(#20,#21));\n");
    CHECK(read.arm.diagnostics().at(0).code == "missing-part");
    CHECK(mentions(read.arm.diagnostics().at(0), "date_assignment"));
    CHECK(has_errors(validate<pdm>(read.file)));
}

TEST_CASE("an object whose mandatory reference leads to an undeclared entity is left out") {
    const sample read(
        a_day +
        "#22=BOARD_VIEW('b',$,#12,#13,3);#23=NEXT_ASSEMBLY_USAGE_OCCURRENCE('u','',$,#14,#22,$);\n"
        "#24=LUNAR_DATE(5,6);#25=APPLIED_DATE_ASSIGNMENT(#24,#21,(#10));\n");
    CHECK(read.types_at({23, 25}) == "- -");
    CHECK(labels(read.arm.diagnostics()) == "not-mapped not-mapped");
    CHECK(read.reported() == "warning #23, warning #25");
    CHECK(support::refused(read.arm).empty());
    CHECK(testing::survives_reading<pdm>(read.file));
}

TEST_CASE("a reference into another file is reported by name") {
    const mim::model file =
        with_section("REFERENCE;#70=<washer.stp#view>;",
                     one_part + "#20=NEXT_ASSEMBLY_USAGE_OCCURRENCE('u','',$,#14,#70,$);\n");
    const auto findings = to_arm<pdm>(file).diagnostics();
    const auto found = std::ranges::find(findings, "external-reference", &diagnostic::code);
    REQUIRE(found != findings.end());
    CHECK(found->severity == severity::warning);
    CHECK(mentions(*found, "washer.stp#view"));
    CHECK(testing::survives_reading<pdm>(file));
}

TEST_CASE("an anchor is a reference like any other") {
    const std::string data = "#5=ORGANIZATION($,'Yard',$);\n";
    CHECK(labels(validate<pdm>(with_section("ANCHOR;<yard>=#6;", data))) == "dangling-reference");
    mim::model file = with_section("ANCHOR;<yard>=#5;", data);
    CHECK(validate<pdm>(file).empty());
    support::model model = to_arm<pdm>(file);
    model.erase(model.refs<arm::Organization>()[0]);
    CHECK(labels(support::refusal([&] { update(file, model); })) == "still-referenced");
}

TEST_CASE("a property's own library is kept where another is assigned to it") {
    const sample read(
        "#1=EXTERNAL_SOURCE(IDENTIFIER('own'));#2=EXTERNAL_SOURCE(IDENTIFIER('other'));\n"
        "#3=EXTERNALLY_DEFINED_GENERAL_PROPERTY('G','gloss',$,IDENTIFIER('7'),#1);\n"
        "#4=IDENTIFICATION_ROLE('source',$);#5=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('7',#4,#2,(#3));\n");
    CHECK(read.at(1) == "External_source id='own'");
    CHECK(labels(read.arm.diagnostics()) == "copy-differs");
}

TEST_CASE("what a subtype says beyond the ARM gets a note") {
    const sample read(
        one_part +
        "#20=DOCUMENT_TYPE('');#21=DOCUMENT('spec','',$,#20);\n"
        "#22=PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('w',$,#12,#13,(#21));\n"
        "#23=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));#24=MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#23);\n"
        "#25=MAKE_FROM_USAGE_OPTION('m','',$,#14,#22,1,'cheap',#24);\n");
    REQUIRE(labels(read.arm.diagnostics()) == "left-out left-out");
    CHECK(read.reported() == "note #22, note #25");
    CHECK(mentions(read.arm.diagnostics()[0], "documentation_ids"));
    CHECK(mentions(read.arm.diagnostics()[1], "quantity"));
}

TEST_CASE("to_mim says that the geometry of the file is not written") {
    const mim::model written = to_mim(sample(one_part + "#20=CARTESIAN_POINT('',(0.,0.));\n").arm);
    REQUIRE(labels(written.diagnostics()) == "left-out");
    CHECK(mentions(written.diagnostics()[0], "update"));
    CHECK(to_mim(sample("#1=ORGANIZATION($,'Yard',$);").arm).diagnostics().empty());
}

TEST_CASE("short names read as long ones") {
    const sample read(
        "#1=APPCNT('product data management');#2=PRDCNT('',#1,'mechanical');\n"
        "#10=PRDCT('A-1','Shaft',$,(#2));#11=PRPC('part',$,(#10));#12=PRDFFR('B',$,#10);\n"
        "#13=PRDFCN('part definition',#1,'design');#14=PRDDFN('v',$,#12,#13);#15=CRTPNT('',(0.));\n");
    CHECK(testing::same_content(sample(one_part).arm, read.arm));
    CHECK(read.reported().empty());
}

TEST_CASE("the dimensions of a converted unit may be derived") {
    const sample read("#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));\n"
                      "#2=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.3048),#1);\n"
                      "#3=(CONVERSION_BASED_UNIT('foot',#2)LENGTH_UNIT()NAMED_UNIT(*));\n");
    CHECK(read.types_at({3}) == "Conversion_based_unit");
    CHECK(validate<pdm>(read.file).empty());
}

TEST_CASE("unset ids break no uniqueness, and as a habit they are one line") {
    std::string data = one_part + "#15=PRODUCT_DEFINITION('w',$,#12,#13);\n";
    for (int id = 20; id < 50; ++id)
        data += '#' + std::to_string(id) + "=NEXT_ASSEMBLY_USAGE_OCCURRENCE($,'',$,#14,#15,$);\n";
    const auto findings = validate<pdm>(support::file_of(data));
    REQUIRE(labels(findings) == "missing-value");
    CHECK(findings[0].count == 30);
}

TEST_CASE("a role that is copied into very many objects meets a limit") {
    std::string data = one_part + "#20=CALENDAR_DATE(2031,4,5);#21=DATE_ROLE('" +
                       std::string(400'000, 'x') + "');\n";
    for (int id = 100; id < 600; ++id)
        data += '#' + std::to_string(id) + "=APPLIED_DATE_ASSIGNMENT(#20,#21,(#10));\n";
    CHECK(labels(support::refusal([&] { (void)to_arm<pdm>(support::file_of(data)); })) ==
          "limit-expansion");
}

} // namespace
