// Objects whose instances are also the helpers of others, and edits that must fit the file.
#include "editing/sample.hpp"

#include <doctest/doctest.h>

namespace editing {

using namespace stepmap;
using support::labels;

namespace {

/// A PLIB class (#31) and property (#37), with the parameters of the property in AP214's order.
const std::string plib =
    "#30=KNOWN_SOURCE(IDENTIFIER('ISO 13399'),'ISO 13584 library');\n"
    "#31=EXTERNALLY_DEFINED_CLASS('C7',$,IDENTIFIER('C7'),#30);#32=ORGANIZATION('TC29','ISO',$);\n"
    "#33=ORGANIZATION_ROLE('class supplier');#34=APPLIED_ORGANIZATION_ASSIGNMENT(#32,#33,(#31));\n"
    "#35=IDENTIFICATION_ROLE('version',$);#36=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('2',#35,#30,(#31,#37));\n"
    "#37=EXTERNALLY_DEFINED_GENERAL_PROPERTY(IDENTIFIER('P8'),#30,'d','diameter',$);\n"
    "#38=EXTERNALLY_DEFINED_ITEM_RELATIONSHIP('name scope',$,#37,#31);\n";

} // namespace

TEST_CASE("a usage that the geometry places cannot get another component") {
    const std::string spare = "#30=PRODUCT_DEFINITION('e',$,#11,#3);\n";
    sample placed(
        spare +
        "#31=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#32,#25);#32=SHAPE_REPRESENTATION_RELATIONSHIP('','',#1,#1);\n");
    placed.at<arm::Next_assembly_usage>(24).related_view =
        placed.ref<arm::Part_view_definition>(30);
    const auto findings = placed.refusal();
    REQUIRE(labels(findings) == "still-referenced");
    CHECK(findings[0].attribute == "Next_assembly_usage.related_view");

    sample loose(spare);
    loose.at<arm::Next_assembly_usage>(24).related_view = loose.ref<arm::Part_view_definition>(30);
    CHECK(loose.update() == "#24=NEXT_ASSEMBLY_USAGE_OCCURRENCE('u','',$,#22,#30,$)\n");
}

TEST_CASE("a new PLIB property takes the file's source and order of parameters") {
    sample edited(plib);
    edited.model.add(arm::Plib_property_reference{
        "l", "length", {}, "P9", "4", edited.ref<arm::Plib_class_reference>(31)});
    const std::string made = edited.update();
    CHECK(made.find("GENERAL_PROPERTY(IDENTIFIER('P9'),#30,'l','length',$)") != std::string::npos);
    CHECK(made.find("ASSIGNMENT('4',#35,#30,") != std::string::npos);
    CHECK(made.find("KNOWN_SOURCE") == std::string::npos);
    CHECK_FALSE(has_errors(validate<support::pdm>(edited.file, {.strict = true})));
}

TEST_CASE("an object that only the file still needs leaves the model") {
    sample edited(
        plib +
        "#40=ORGANIZATION_ROLE('buyer');#41=APPLIED_ORGANIZATION_ASSIGNMENT(#32,#40,(#10));\n");
    const auto supplier = edited.ref<arm::Organization>(32);
    edited.model.erase(edited.ref<arm::Organization_or_person_in_organization_assignment>(41));
    SUBCASE("by itself") {}
    SUBCASE("or by the caller's hand") {
        edited.model.erase(supplier);
    }
    CHECK(edited.update() == "#40 removed\n#41 removed\n");
    CHECK_FALSE(edited.model.contains(supplier));
}

TEST_CASE("an edit of an object does not reach another that takes a value from its instance") {
    sample edited(
        plib +
        "#40=ORGANIZATION_ROLE('buyer');#41=APPLIED_ORGANIZATION_ASSIGNMENT(#32,#40,(#10));\n");
    arm::Organization& supplier = edited.at<arm::Organization>(32);
    SUBCASE("a value that is its own is edited in place") {
        supplier.name = "I.S.O.";
        CHECK(edited.update() == "#32=ORGANIZATION('TC29','I.S.O.',$)\n");
    }
    SUBCASE("one that the class has as its supplier's code takes a new instance") {
        supplier.id = "TC30";
        CHECK(
            edited.update() ==
            "#41=APPLIED_ORGANIZATION_ASSIGNMENT(#42,#40,(#10))\n#42=ORGANIZATION('TC30','ISO',$)\n");
    }
}

TEST_CASE("a known source that a property names itself can be renamed") {
    sample edited("#30=KNOWN_SOURCE(IDENTIFIER('eotd'),'otd catalogue');\n"
                  "#31=EXTERNALLY_DEFINED_GENERAL_PROPERTY('G','gloss',$,IDENTIFIER('7'),#30);\n");
    edited.at<arm::Otd_catalogue>(30).id = "eOTD";
    CHECK(edited.update() == "#30=KNOWN_SOURCE(IDENTIFIER('eOTD'),'otd catalogue')\n");
}

TEST_CASE("an old fault in an assignment does not block an edit elsewhere") {
    sample edited("#30=IDENTIFICATION_ROLE('r',$);#31=EXTERNAL_SOURCE(IDENTIFIER('s'));\n"
                  "#32=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT($,#30,#31,(#14));\n"
                  "#33=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('x',#30,#31,(#2));\n");
    edited.at<arm::Part>(20).name = "Crate";
    CHECK(edited.update() == "#20=PRODUCT('B','Crate',$,(#2))\n");
}

TEST_CASE("an address of a person who is in its organization twice does not block an edit") {
    sample edited(
        "#30=PERSON('p','Doe',$,$,$,$);#31=ORGANIZATION($,'Yard',$);\n"
        "#32=PERSON_AND_ORGANIZATION(#30,#31);#33=PERSON_AND_ORGANIZATION(#30,#31);\n"
        "#34=PERSON_AND_ORGANIZATION_ADDRESS($,$,$,$,'Kiel',$,$,$,$,$,$,$,(#31),$,(#30),$);\n");
    edited.at<arm::Part>(20).name = "Crate";
    CHECK(edited.update() == "#20=PRODUCT('B','Crate',$,(#2))\n");
}

TEST_CASE("a new object goes into the section of its protocol") {
    std::string text = support::text_of(
        "#1=PRODUCT('A','',$,(#2));#2=PRODUCT_CONTEXT('',#3,'');#3=APPLICATION_CONTEXT('');\n"
        "ENDSEC;\nDATA('mesh',('MESH_SCHEMA'));\n#4=NODE(1);\n",
        "AUTOMOTIVE_DESIGN','MESH_SCHEMA");
    text.replace(text.find("DATA;"), 5, "DATA('pdm',('AUTOMOTIVE_DESIGN'));");
    mim::model file = p21::read_string(text);
    support::model model = to_arm<support::pdm>(file);
    model.add(arm::Organization{.name = "Yard"});
    CHECK(update(file, model).diagnostics.empty());
    const std::string written = p21::write_string(file);
    CHECK(written.find("ORGANIZATION") < written.find("DATA('mesh'"));
}

TEST_CASE("a new object in a file of an unknown schema gets a warning, and an edit does not") {
    sample edited("", "IFC4");
    edited.at<arm::Part>(20).name = "Crate";
    CHECK(update(edited.file, edited.model).diagnostics.empty());
    edited.model.add(arm::Organization{.name = "Yard"});
    CHECK(labels(update(edited.file, edited.model).diagnostics) == "unchecked-schema");
}

TEST_CASE("a string that Part 21 has no room for gets a warning") {
    sample edited;
    edited.at<arm::Part>(20).name = std::string(40'000, 'n');
    CHECK(labels(update(edited.file, edited.model).diagnostics) == "long-string");
    CHECK(to_mim(edited.model).diagnostics().at(0).code == "long-string");
}

TEST_CASE("an object keeps its type and its place when its values would imply another type") {
    sample edited(
        "#30=PROPERTY_DEFINITION('finish',$,#12);#31=DESCRIPTIVE_REPRESENTATION_ITEM('t','matt');\n"
        "#32=REPRESENTATION_CONTEXT('','');#33=REPRESENTATION('',(#31),#32);\n"
        "#34=PROPERTY_DEFINITION_REPRESENTATION(#30,#33);\n");
    const auto ref = edited.ref<arm::Representation>(33);
    arm::Representation& held = edited.model[ref];
    const auto metre = edited.model.add(arm::Unit{.name = "metre", .si_unit = true});
    const auto number =
        edited.model.add(arm::Numerical_item_with_unit{"Ra", metre, {"length_measure", 0.1}});
    held.items.push_back(number);
    edited.update();
    CHECK(&edited.model[ref] == &held);
    CHECK(held.items.size() == 2);

    held.items.pop_back();
    edited.model.erase(number);
    edited.update();
    CHECK(&edited.model[ref] == &held);
    CHECK(std::ranges::distance(edited.model.all<arm::Representation>()) == 1);
}

} // namespace editing
