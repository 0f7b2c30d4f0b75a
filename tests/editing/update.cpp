// What `update` does to the instances of a file, edit by edit.
#include "editing/sample.hpp"

#include <doctest/doctest.h>

namespace editing {

using namespace stepmap;
using support::labels;

TEST_CASE("an update without an edit leaves every byte") {
    sample edited;
    CHECK(edited.update().empty());
    CHECK(edited.text() == edited.original);
}

TEST_CASE("renaming a part changes one parameter of one instance, again and again") {
    sample edited;
    arm::Part& part = edited.at<arm::Part>(10);
    part.name = "Axle";
    CHECK(edited.update() == "#10=PRODUCT ( 'A' , /* name */ 'Axle', 'caf\\X\\E9', ( #2 ) )\n");
    part.name.reset();
    part.description.reset();
    CHECK(edited.update() == "#10=PRODUCT ( 'A' , /* name */ '', $, ( #2 ) )\n");
    std::string expected = edited.original;
    expected.replace(expected.find("'Shaft'"), 19, "'', $");
    CHECK(edited.text() == expected);
}

TEST_CASE("values that the ARM does not have stay") {
    sample edited("#30=PERSON('p-7','Doe',$,$,$,$);\n");
    edited.at<arm::Part_version>(11).id = "2";
    edited.at<arm::Person>(30).middle_names = {"J", "K"};
    CHECK(edited.update() ==
          "#11=PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE('2',$,#10,.BOUGHT.)\n"
          "#30=PERSON('p-7','Doe',$,('J','K'),$,$)\n");
}

TEST_CASE("a helper is changed in place if it has one user, and copied if it has more") {
    sample edited("#30=IDENTIFICATION_ROLE('alias','old');\n"
                  "#31=APPLIED_IDENTIFICATION_ASSIGNMENT('x',#30,(#10));\n"
                  "#32=APPLIED_IDENTIFICATION_ASSIGNMENT('y',#30,(#20));\n");
    edited.at<arm::Identification_assignment>(31).role = "lot";
    CHECK(
        edited.update() ==
        "#31=APPLIED_IDENTIFICATION_ASSIGNMENT('x',#33,(#10))\n#33=IDENTIFICATION_ROLE('lot','old')\n");
    edited.at<arm::Identification_assignment>(32).description.reset();
    CHECK(edited.update() == "#30=IDENTIFICATION_ROLE('alias',$)\n");
}

TEST_CASE("a context's domain is changed without changing that of the products") {
    sample edited;
    edited.at<arm::View_definition_context>(3).application_domain = "casting";
    CHECK(
        edited.update() ==
        "#3=PRODUCT_DEFINITION_CONTEXT('part definition',#26,'design')\n#26=APPLICATION_CONTEXT('casting')\n");
}

constexpr const char* two_files =
    "#30=DOCUMENT_TYPE('');\n"
    "#31=DOCUMENT_FILE('a','kept',$,#30,'',$);#32=DOCUMENT_REPRESENTATION_TYPE('digital',#31);\n"
    "#33=DOCUMENT_FILE('b','',$,#30,'',$);#34=DOCUMENT_REPRESENTATION_TYPE('digital',#33);\n"
    "#35=IDENTIFICATION_ROLE('version',$);#36=APPLIED_IDENTIFICATION_ASSIGNMENT('1',#35,(#31,#33));\n";

TEST_CASE("an assignment that serves several objects is split") {
    sample edited(two_files);
    edited.at<arm::Digital_file>(31).version = "2";
    CHECK(
        edited.update() ==
        "#36=APPLIED_IDENTIFICATION_ASSIGNMENT('1',#35,(#33))\n#37=APPLIED_IDENTIFICATION_ASSIGNMENT('2',#35,(#31))\n");
}

TEST_CASE("one object of several from an instance is split off with its satellites") {
    sample edited(std::string(two_files) +
                  "#40=APPLIED_DOCUMENT_REFERENCE(#31,'src',(#12,#22));\n"
                  "#41=OBJECT_ROLE('mandatory',$);#42=ROLE_ASSOCIATION(#41,#40);\n");
    edited.at<arm::Document_assignment>(40, 1).assigned_document = edited.ref<arm::File>(33);
    CHECK(edited.update() ==
          "#40=APPLIED_DOCUMENT_REFERENCE(#31,'src',(#12))\n"
          "#43=APPLIED_DOCUMENT_REFERENCE(#33,'src',(#22))\n#44=ROLE_ASSOCIATION(#41,#43)\n");
}

TEST_CASE("removing an object removes the helpers that only it used") {
    sample edited(two_files);
    edited.model.erase(edited.ref<arm::File>(31));
    CHECK(edited.update() ==
          "#36=APPLIED_IDENTIFICATION_ASSIGNMENT('1',#35,(#33))\n#31 removed\n#32 removed\n");
    edited.model.erase(edited.ref<arm::File>(33));
    edited.update();
    CHECK(edited.file.size() == sample().file.size());
}

TEST_CASE("the first file of a document changes the entity under the same id, and the last back") {
    sample edited(
        std::string(two_files) +
        "#40=PRODUCT('D','',$,(#2));#41=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#40));\n"
        "#42=PRODUCT_DEFINITION_FORMATION('1',$,#40);\n"
        "#43=PRODUCT_DEFINITION_CONTEXT('digital document definition',#1,'');\n"
        "#44=PRODUCT_DEFINITION('pdf',$,#42,#43);\n");
    auto& files = edited.at<arm::Digital_document_definition>(44).files;
    files.push_back(edited.ref<arm::Digital_file>(31));
    CHECK(edited.update() ==
          "#44=PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('pdf',$,#42,#43,(#31))\n");
    files.clear();
    CHECK(edited.update() == "#44=PRODUCT_DEFINITION('pdf',$,#42,#43)\n");
}

TEST_CASE("a quantity makes a usage a complex instance under the same id") {
    sample edited;
    const auto each = edited.model.add(arm::Context_dependent_unit{.name = "each"});
    auto& usage = edited.at<arm::Next_assembly_usage>(24);
    usage.quantity = edited.model.add(arm::Value_with_unit{each, {"count_measure", 4.0}});
    CHECK(edited.update() ==
          "#24=(ASSEMBLY_COMPONENT_USAGE($)NEXT_ASSEMBLY_USAGE_OCCURRENCE()"
          "PRODUCT_DEFINITION_RELATIONSHIP('u','',$,#22,#12)PRODUCT_DEFINITION_USAGE()"
          "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE(#26))\n"
          "#26=MEASURE_WITH_UNIT(COUNT_MEASURE(4.),#27)\n#27=CONTEXT_DEPENDENT_UNIT(#28,'each')\n"
          "#28=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.)\n");
    usage.quantity.reset();
    CHECK(edited.update() == "#24=NEXT_ASSEMBLY_USAGE_OCCURRENCE('u','',$,#22,#12,$)\n");
}

TEST_CASE("a date that becomes a date and time keeps its assignment's id and unmapped items") {
    sample edited(
        "#30=CALENDAR_DATE(2020,1,2);#31=DATE_ROLE('made');#32=APPLIED_DATE_ASSIGNMENT(#30,#31,(#14,#10));\n");
    const auto zone = edited.model.add(arm::Time_offset{1});
    const auto time = edited.model.add(arm::Local_time{.hour_component = 9, .zone = zone});
    edited.at<arm::Date_or_date_time_assignment>(32).assigned_date =
        edited.model.add(arm::Date_time{edited.ref<arm::Calendar_date>(30), time});
    CHECK(
        edited.update() ==
        "#32=APPLIED_DATE_AND_TIME_ASSIGNMENT(#33,#34,(#14,#10))\n#33=DATE_AND_TIME(#30,#36)\n#34=DATE_TIME_ROLE('made')\n"
        "#35=COORDINATED_UNIVERSAL_TIME_OFFSET(1,$,.AHEAD.)\n#36=LOCAL_TIME(9,$,$,#35)\n#31 removed\n");
}

constexpr const char* one_approval = "#30=APPROVAL_STATUS('approved');#31=APPROVAL(#30,'');\n";

TEST_CASE("members of a set that are not mapped stay in it") {
    sample edited(std::string(one_approval) + "#32=APPLIED_APPROVAL_ASSIGNMENT(#31,(#11,#14));\n");
    edited.at<arm::Approval_assignment>(32).items = {edited.ref<arm::Part_version>(21)};
    CHECK(edited.update() == "#32=APPLIED_APPROVAL_ASSIGNMENT(#31,(#14,#21))\n");
}

TEST_CASE("new instances use the file's contexts and roles") {
    sample edited("#30=DATE_ROLE( 'made' );#31=CALENDAR_DATE(2020,1,2);\n");
    const auto part = edited.model.add(arm::Part{.id = "C"});
    const auto version = edited.model.add(arm::Part_version{.id = "1", .of_product = part});
    edited.model.add(
        arm::Part_view_definition{.initial_context = edited.ref<arm::View_definition_context>(3),
                                  .defined_version = version});
    edited.model.add(
        arm::Date_or_date_time_assignment{edited.ref<arm::Calendar_date>(31), "made", {part}});
    CHECK(
        edited.update() ==
        "#32=PRODUCT('C','',$,(#2))\n#33=PRODUCT_DEFINITION_FORMATION('1',$,#32)\n#34=PRODUCT_DEFINITION('',$,#33,#3)\n"
        "#35=APPLIED_DATE_ASSIGNMENT(#31,#30,(#32))\n#36=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#32))\n");
    CHECK(edited.model.origin(part) == arm::origin{32});
    CHECK(edited.update().empty());
}

TEST_CASE("new instances are spelt for the file's own protocol, or refused by name") {
    sample edited(one_approval, "CONFIG_CONTROL_DESIGN");
    edited.model.add(arm::Approval_assignment{edited.ref<arm::Approval>(31),
                                              {edited.ref<arm::Part_version>(11)}});
    CHECK(edited.update() == "#32=CC_DESIGN_APPROVAL(#31,(#11))\n");
    edited.model.add(arm::Envelope{.id = "E"});
    const auto findings = edited.refusal();
    REQUIRE(labels(findings) == "not-in-protocol");
    CHECK(findings[0].message.find("AP203 has no entity envelope") != std::string::npos);
}

TEST_CASE("a removal is refused while geometry refers to the instance, and nothing changes") {
    sample edited;
    edited.at<arm::Part>(10).name = "renamed";
    edited.model.erase(edited.ref<arm::Next_assembly_usage>(24));
    const auto findings = edited.refusal();
    REQUIRE(labels(findings) == "still-referenced");
    CHECK(findings[0].instance == 24);
    CHECK(findings[0].message.find("#25 product_definition_shape") != std::string::npos);
    CHECK(edited.text() == edited.original);
    CHECK(edited.at<arm::Part>(10).name == "renamed");
}

TEST_CASE("a removal is refused while an ARM object refers to the object") {
    sample edited;
    edited.model.erase(edited.ref<arm::Part_version>(21));
    CHECK(labels(edited.refusal()) == "dangling-reference");
}

TEST_CASE("old faults do not block an update, and new ones do") {
    sample edited(
        "#30=CALENDAR_DATE(2023,31,2);#31=CALENDAR_DATE(2023,1,2);\n"
        "#32=DOCUMENT_FILE('f','',$,$,'',$);#33=DOCUMENT_REPRESENTATION_TYPE('digital',#32);\n"
        "#34=PRODUCT_DEFINITION_FORMATION('x',$,#999);\n");
    edited.at<arm::Calendar_date>(30).year_component = 2025;
    edited.at<arm::Digital_file>(32).id = "g";
    edited.at<arm::Product_version>(34).id = "y";
    CHECK(
        edited.update() ==
        "#30=CALENDAR_DATE(2025,31,2)\n#32=DOCUMENT_FILE('g','',$,$,'',$)\n#34=PRODUCT_DEFINITION_FORMATION('y',$,#999)\n");
    SUBCASE("an ARM rule") {
        edited.at<arm::Calendar_date>(31).day_component = 30;
        CHECK(labels(edited.refusal()) == "calendar_date.WR1");
    }
    SUBCASE("a MIM rule") {
        edited.model.add(arm::Part_version{.id = "1", .of_product = edited.ref<arm::Part>(10)});
        CHECK(labels(edited.refusal()) == "product_definition_formation.UR1");
    }
}

TEST_CASE("an edit that contradicts an object's type is refused") {
    sample edited;
    SUBCASE("a part's category becomes that of documents") {
        edited.at<arm::Product_category>(23).name = "document";
    }
    SUBCASE("a plain product is put among the parts") {
        edited.at<arm::Product_category_assignment>(23).products.push_back(
            edited.model.add(arm::Product{.id = "X"}));
    }
    const auto findings = edited.refusal();
    REQUIRE_FALSE(findings.empty());
    CHECK(labels(findings).find("contradiction") != std::string::npos);
    CHECK(edited.text() == edited.original);
}

TEST_CASE("a model from another file, from an older state, or from none is refused") {
    sample edited;
    sample other;
    support::model made_up;
    support::model stale = edited.model;
    edited.at<arm::Part>(10).id = "A2";
    edited.update();
    for (support::model* foreign : {&other.model, &made_up, &stale})
        CHECK(labels(support::refusal([&] { update(edited.file, *foreign); })) == "foreign-model");
}

TEST_CASE("a copy in the file follows the attribute that it copies") {
    sample edited("#30=GENERAL_PROPERTY('','mass',$);#31=PROPERTY_DEFINITION('mass',$,#12);\n"
                  "#32=GENERAL_PROPERTY_ASSOCIATION('',$,#30,#31);\n");
    edited.at<arm::Independent_property>(30).property_type = "weight";
    CHECK(edited.update() ==
          "#30=GENERAL_PROPERTY('','weight',$)\n#31=PROPERTY_DEFINITION('weight',$,#12)\n");
}

TEST_CASE("a new object that needs a reference which the file lacks is refused") {
    sample edited("#30=ORGANIZATION('o','',$);#31=PERSON_AND_ORGANIZATION($,#30);\n");
    edited.model.add(arm::Address_assignment{
        .assigned_address = edited.model.add(arm::Address{.town = "Ulm"}),
        .located_person_organizations = {edited.ref<arm::Person_in_organization>(31)}});
    CHECK(labels(edited.refusal()) == "cannot-write");
    CHECK(edited.text() == edited.original);
}

TEST_CASE("bytes of an undeclared encoding survive the edit of their neighbour") {
    sample edited("#30=ORGANIZATION('id','\xC2\xE0\xF2',$);\n");
    edited.at<arm::Organization>(30).id = "new";
    CHECK(edited.update() == "#30=ORGANIZATION('new','\xC2\xE0\xF2',$)\n");
}

} // namespace editing
