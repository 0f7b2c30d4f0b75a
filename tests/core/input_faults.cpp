// How files go wrong in what they mean. Faults of the text itself are in tests/p21.
#include "support/files.hpp"
#include "support/pdm.hpp"

#include <stepmap/testing/compare.hpp>
#include <stepmap/testing/doctest.hpp>

#include <doctest/doctest.h>

namespace {

using namespace stepmap;
using support::labels;
using support::pdm;

constexpr const char* two_contexts = "#1=APPLICATION_CONTEXT('a');#2=PRODUCT_CONTEXT('',#1,'m');\n";

support::model mapped(const std::string& data, bool strict = false, const char* schema = "X") {
    return to_arm<pdm>(support::file_of(two_contexts + data, schema), {.strict = strict});
}

TEST_CASE("a literal in another case or with blanks is matched with one warning, and kept") {
    const std::string data = "#3=PRODUCT('A','',$,(#2));#4=PRODUCT('B','',$,(#2));\n"
                             "#5=PRODUCT_RELATED_PRODUCT_CATEGORY(' PART ',$,(#3,#4));\n";
    const support::model model = mapped(data);
    CHECK(model.refs<arm::Part>().size() == 2);
    CHECK(model[model.refs<arm::Product_category>()[0]].name == " PART ");
    REQUIRE(labels(model.diagnostics()) == "loose-literal");
    CHECK(model.diagnostics()[0].line == 10);
    CHECK(mapped(data, true).refs<arm::Part>().empty());
}

TEST_CASE("a role in another case is matched too") {
    const support::model model = mapped(
        "#3=APPROVAL_STATUS('');#4=APPROVAL(#3,'');#5=CALENDAR_DATE(2020,1,1);\n"
        "#6=APPROVAL_DATE_TIME(#5,#4);#7=OBJECT_ROLE('Planned',$);#8=ROLE_ASSOCIATION(#7,#6);\n");
    CHECK(model[model.refs<arm::Approval>()[0]].planned_date.has_value());
    CHECK(labels(model.diagnostics()) == "loose-literal");
}

TEST_CASE("spellings of one instance give one result") {
    const support::model clean = mapped(
        "#3=ENVELOPE('',$,'E','',$,(#2));#4=PRODUCT_RELATED_PRODUCT_CATEGORY('envelope',$,(#3));\n");
    for (const char* envelope :
         {"#3=ENVLP('',$,'E','',$,(#2));", "#003=Envelope('',$,'E','',$,(#02));",
          "#3=(CHARACTERIZED_OBJECT('',$)ENVELOPE()PRODUCT('E','',$,(#2)));",
          "#3=(PRODUCT('E','',$,(#2)) ENVLP() CHARACTERIZED_OBJECT('',$));"})
        CHECK(testing::same_content(
            clean,
            mapped(std::string("#7713823082=PRODUCT_RELATED_PRODUCT_CATEGORY('envelope',$,(#3));") +
                   envelope)));
}

TEST_CASE("short names that are not known get a warning that says so") {
    const support::model model =
        mapped("#3=CRTPNT('',(0.,0.));#4=DRCTN('',(1.,0.));#5=LINE('',#1,#1);\n");
    CHECK(labels(model.diagnostics()) == "unknown-short-name");
    CHECK(labels(mapped("#5=LINE('',#1,#1);#6=PCURVE('',#1,#1);\n").diagnostics()).empty());
}

TEST_CASE("an integer for a real, or the reverse, is read with a warning") {
    const std::string data =
        "#3=COORDINATED_UNIVERSAL_TIME_OFFSET(1.,$,.ahead.);#4=LOCAL_TIME(1,2,5,#3);\n";
    const support::model model = mapped(data);
    CHECK(model[model.refs<arm::Local_time>()[0]].second_component == 5.0);
    CHECK(model[model.refs<arm::Time_offset>()[0]].hour_offset == 1);
    CHECK(model[model.refs<arm::Time_offset>()[0]].sense == arm::offset_orientation::ahead);
    CHECK(labels(model.diagnostics()) == "lower-case number-spelling");
    CHECK_FALSE(has_errors(model.diagnostics()));
    CHECK(has_errors(mapped(data, true).diagnostics()));
}

TEST_CASE("a broken value is reported against instance and attribute, and the rest is mapped") {
    struct row {
        const char* version;
        const char* code;
        const char* attribute;
    };
    const char* const of_product = "product_definition_formation.of_product";
    for (const row& broken :
         {row{"('1',$,#99)", "dangling-reference", of_product},
          row{"('1',$,$)", "missing-value", of_product},
          row{"('1',$)", "parameter-count", of_product},
          row{"('1',$,#1)", "wrong-type", of_product}, row{"('1',$,'P')", "wrong-type", of_product},
          row{"('1',$,(#3))", "wrong-type", of_product}}) {
        CAPTURE(broken.version);
        const support::model model =
            mapped(std::string("#3=PRODUCT('P','',$,(#2));\n#4=PRODUCT_DEFINITION_FORMATION") +
                   broken.version + ";\n");
        REQUIRE(labels(model.diagnostics()) == broken.code);
        CHECK(model.diagnostics()[0].instance == 4);
        CHECK(model.diagnostics()[0].line == 10);
        CHECK(model.diagnostics()[0].attribute == broken.attribute);
        CHECK(model.refs<arm::Product>().size() == 1);
        const arm::Product_version& version = model[model.refs<arm::Product_version>()[0]];
        CHECK(version.id == "1");
        CHECK_FALSE(version.of_product);
        CHECK(labels(support::refusal([&] { (void)to_mim(model); })) == "missing-value");
    }
}

TEST_CASE("an empty or partly broken set keeps its object and its good members") {
    const support::model model = mapped(
        "#3=PRODUCT('P','',$,(#2));#4=IDENTIFICATION_ROLE('r',$);\n"
        "#5=APPLIED_IDENTIFICATION_ASSIGNMENT('a',#4,());#6=APPLIED_IDENTIFICATION_ASSIGNMENT('b',#4,(#9,#3,#3));\n");
    CHECK(labels(model.diagnostics()) == "aggregate-size dangling-reference duplicate-member");
    const auto assignments = model.refs<arm::Identification_assignment>();
    CHECK(model[assignments[0]].items.empty());
    CHECK(model[assignments[1]].items.size() == 1);
}

TEST_CASE("a malformed instance is reported by line and column, and spoils no other") {
    const support::model model = mapped("#3=PRODUCT('P',,$,(#2));\n#4=PRODUCT('Q','',$,(#2));\n");
    REQUIRE(labels(model.diagnostics()) == "syntax");
    CHECK(model.diagnostics()[0].line == 9);
    CHECK(model.diagnostics()[0].column == 16);
    CHECK(model.size() == 1);
}

TEST_CASE("validate also looks into the instances that mapping passes over") {
    const mim::model file = support::file_of("#1=LINE('',,#2);\n#2=VECTOR('a\\b',#9,1.);\n");
    CHECK(to_arm<pdm>(file).diagnostics().empty());
    CHECK(labels(validate<pdm>(file)) == "syntax stray-backslash dangling-reference");
}

TEST_CASE("odd dates are kept as written, and only an impossible one breaks a rule") {
    const mim::model file = support::file_of(
        "#1=CALENDAR_DATE(0,1,1);\n#2=CALENDAR_DATE(124,3,12);\n#3=CALENDAR_DATE(2023,31,2);\n");
    const support::model model = to_arm<pdm>(file);
    std::vector<int> values;
    for (const arm::Calendar_date& date : model.all<arm::Calendar_date>())
        values.insert(values.end(),
                      {date.year_component, date.month_component, date.day_component});
    CHECK(values == std::vector<int>{0, 1, 1, 124, 12, 3, 2023, 2, 31});
    const auto findings = validate<pdm>(file);
    REQUIRE(labels(findings) == "calendar_date.WR1");
    CHECK(findings[0].instance == 3);
    CHECK(findings[0].line == 10);
    CHECK(labels(mapped("#3=CALENDAR_DATE(99999999999,1,1);\n").diagnostics()) ==
          "number-out-of-range");
}

TEST_CASE("entities are read by name, whatever the header says") {
    const std::string data =
        "#3=PRODUCT('P','',$,(#2));#4=APPROVAL_STATUS('');#5=APPROVAL(#4,'');\n"
        "#6=CC_DESIGN_APPROVAL(#5,(#3));#7=APPLIED_APPROVAL_ASSIGNMENT(#5,(#3));\n";
    for (const char* schema :
         {"CONFIG_CONTROL_DESIGN", "AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", "A','B",
          "NO_SUCH_SCHEMA"})
        CHECK(mapped(data, false, schema).refs<arm::Approval_assignment>().size() == 2);
}

TEST_CASE("a fault that is repeated through a file is summed up") {
    std::string data;
    for (int id = 10; id < 1010; ++id)
        data += '#' + std::to_string(id) + "=PRODUCT('P','',$,(#9));\n";
    const support::model model = mapped(data);
    REQUIRE(model.diagnostics().size() == limits{}.repeats);
    CHECK(model.diagnostics().back().count == 1000 - limits{}.repeats + 1);
    CHECK(model.size() == 1000);

    const mim::model file =
        p21::read_string(support::text_of(two_contexts + data), {.limits = {.diagnostics = 3}});
    CHECK(labels(to_arm<pdm>(file).diagnostics()) ==
          "dangling-reference dangling-reference dangling-reference limit-diagnostics");
}

TEST_CASE("a long chain of objects that depend on one without an ARM form needs no recursion") {
    std::string data = "#3=IDENTIFICATION_ROLE('r',$);#4=CIRCLE('',#1,1.);\n";
    for (int id = 5; id < 30000; ++id)
        data += '#' + std::to_string(id) + "=APPLIED_IDENTIFICATION_ASSIGNMENT('',#3,(#" +
                std::to_string(id - 1) + "));\n";
    const support::model model = mapped(data);
    CHECK(model.size() == 0);
    CHECK(model.diagnostics().at(0).code == "not-mapped");
}

TEST_CASE("a product that is both part and document is written back as one of each") {
    const support::model model =
        mapped("#3=PRODUCT('P','',$,(#2));#4=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#3));\n"
               "#5=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#3));\n");
    CHECK(labels(model.diagnostics()) == "several-types");
    const support::model back = to_arm<pdm>(to_mim(model));
    CHECK(back.refs<arm::Part>().size() == 1);
    CHECK(back.refs<arm::Document>().size() == 1);
}

} // namespace

TEST_CASE("strict reading looks into a spline that has a declared part") {
    const auto file = support::file_of("#1=(B_SPLINE_CURVE(1,,2)REPRESENTATION_ITEM(''));");
    CHECK(stepmap::to_arm<support::pdm>(file).diagnostics().empty());
    CHECK(support::labels(stepmap::to_arm<support::pdm>(file, {.strict = true}).diagnostics()) ==
          "syntax");
    const auto twice = support::file_of("#1=(A()REPRESENTATION_ITEM('')REPRESENTATION_ITEM(''));");
    CHECK(support::labels(stepmap::to_arm<support::pdm>(twice).diagnostics()) == "repeated-part");
}
