// ISO/TS 10303-1123 Document definition and 1129 External properties, with the modules for files,
// locations and libraries.
#include "modules/sample.hpp"

#include <doctest/doctest.h>

namespace {

namespace arm = stepmap::arm;
using support::reading;
using support::sample;

const std::string manual = support::application + R"(#2=PRODUCT_CONTEXT('',#1,'mechanical');
    #3=PRODUCT('D-4','Manual',$,(#2));#4=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#3));
    #5=PRODUCT_DEFINITION_FORMATION('B',$,#3);)";
const std::string digital =
    manual + "#6=PRODUCT_DEFINITION_CONTEXT('digital document definition',#1,'');";
const std::string physical =
    manual + "#7=PRODUCT_DEFINITION_CONTEXT('physical document definition',#1,'');";
const std::string defined = digital + "#8=PRODUCT_DEFINITION('pdf','for the web',#5,#6);";
const std::string files = R"(#20=DOCUMENT_TYPE('');#21=DOCUMENT_FILE('a.pdf','',$,#20,'',$);
    #22=DOCUMENT_REPRESENTATION_TYPE('digital',#21);#23=DOCUMENT_FILE('binder','',$,#20,'',$);
    #24=DOCUMENT_REPRESENTATION_TYPE('physical',#23);)";
const std::string place =
    "#30=EXTERNAL_SOURCE(IDENTIFIER('/vault'));#31=IDENTIFICATION_ROLE('URL','copy');";

const std::string plib_class =
    R"(#10=KNOWN_SOURCE(IDENTIFIER('ISO 13584 library'),'ISO 13584 library');
    #11=EXTERNALLY_DEFINED_CLASS('AAA001',$,IDENTIFIER('AAA001'),#10);
        #12=IDENTIFICATION_ROLE('version',$);
    #13=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('001',#12,#10,(#11));
    #14=ORGANIZATION('112/2///61360_4','',$);#15=ORGANIZATION_ROLE('class supplier');
    #16=APPLIED_ORGANIZATION_ASSIGNMENT(#14,#15,(#11));)";
const std::string plib_bare =
    plib_class + "#17=EXTERNALLY_DEFINED_GENERAL_PROPERTY('P2','mass',$,IDENTIFIER('AAE752'),#10);";
const std::string its_version =
    "#18=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('005',#12,#10,(#17));";
const std::string its_scope = "#19=EXTERNALLY_DEFINED_ITEM_RELATIONSHIP('name scope',$,#17,#11);";
const std::string plib = plib_bare + its_version + its_scope;
const std::string mass = "Plib_property_reference id='P2' property_type='mass' code='AAE752'";

const std::string direct = R"(#40=EXTERNAL_SOURCE(IDENTIFIER('company'));
    #41=EXTERNALLY_DEFINED_GENERAL_PROPERTY('P1','hardness',$,IDENTIFIER('H-17'),#40);)";
const std::string source_role = "#42=IDENTIFICATION_ROLE('source',$);";
const std::string company =
    direct + source_role + "#43=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('H-17',#42,#40,(#41));";
const std::string hardness =
    "External_library_property id='P1' property_type='hardness' external_id='H-17'";

} // namespace

TEST_CASE("1123 5.1.1 the name of the context makes a view a document definition") {
    const sample read(defined + "#9=NAME_ATTRIBUTE('A4',#8);");
    CHECK(read.at(8) ==
          "Digital_document_definition id='pdf' description='for the web' "
          "additional_characterization='A4' initial_context=#6 associated_document_version=#5");
    CHECK(read.round_trip_faults() == "");

    SUBCASE("in any other context, a view of a document version breaks the global rule") {
        const sample other(
            manual + "#6=PRODUCT_DEFINITION_CONTEXT('',#1,'');#8=PRODUCT_DEFINITION('v',$,#5,#6);");
        CHECK(other.types_at({8}) == "Product_view_definition");
        CHECK(other.broken_rules() == "error document_definition_constraint.WR1 #8");
        CHECK(support::refused(other.arm) == "document_definition_constraint.WR1");
    }
    SUBCASE("one context for both forms is written once for each") {
        sample both(defined);
        both.arm.add(arm::Physical_document_definition{
            .initial_context = both.ref<arm::View_definition_context>(6),
            .associated_document_version = both.ref<arm::Document_version>(5)});
        CHECK(support::difference(support::file_of(defined + R"(#9=PRODUCT_DEFINITION('','',#5,#7);
            #7=PRODUCT_DEFINITION_CONTEXT('physical document definition',#1,'');)"),
                                  to_mim(both.arm)) == "");
    }
}

TEST_CASE("1123 5.1.1.1 the version is that of a product in the category 'document'") {
    CHECK(sample(defined).types_at({3, 5}) == "Document Document_version");
    const sample read(digital +
                      R"(#9=PRODUCT('P','',$,(#2));#10=PRODUCT_DEFINITION_FORMATION('1',$,#9);
        #11=PRODUCT_DEFINITION('v',$,#10,#6);)");
    CHECK(read.types_at({9, 10, 11}) == "Product Product_version Product_view_definition");
    CHECK(read.broken_rules() == "warning restrict_document_definition_category #11");
}

TEST_CASE("1123 5.1.2 a digital definition without files is a plain product_definition") {
    support::model made;
    const auto document = made.add(arm::Document{.id = "D-4", .name = "Manual"});
    made.add(arm::Digital_document_definition{
        .id = "pdf",
        .description = "for the web",
        .initial_context = made.add(arm::View_definition_context{"product data management"}),
        .associated_document_version =
            made.add(arm::Document_version{.id = "B", .of_product = document})});
    CHECK(support::difference(support::file_of(defined), to_mim(made)) == "");
}

TEST_CASE("1123 5.1.2.1 files are the digital ones among the associated documents") {
    const std::string listing =
        digital + files + "#8=PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('','',#5,#6,";
    const std::string expected =
        "Digital_document_definition initial_context=#6 associated_document_version=#5 files=(#21)";
    CHECK(sample(listing + "(#21));").at(8) == expected);
    CHECK(sample(listing + "(#21));").round_trip_faults() == "");
    for (const char* stranger : {"(#21,#23));", "(#21,#25));#25=DOCUMENT('d','',$,#20);"}) {
        CHECK(sample(listing + stranger).at(8) == expected);
        CHECK(sample(listing + stranger).reported() == "warning #8");
    }
}

TEST_CASE("1123 5.1.3 the context alone makes a definition physical") {
    const sample read(physical + "#8=PRODUCT_DEFINITION('print','',#5,#7);");
    CHECK(
        read.at(8) ==
        "Physical_document_definition id='print' initial_context=#7 associated_document_version=#5");
    CHECK(read.round_trip_faults() == "");
}

TEST_CASE("1123 5.1.3.1 components are the physical ones among the associated documents") {
    const std::string listing =
        physical + files + "#8=PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('','',#5,#7,";
    CHECK(sample(listing + "(#23));").round_trip_faults() == "");
    const sample mixed(listing + "(#21,#23));");
    CHECK(
        mixed.at(8) ==
        "Physical_document_definition initial_context=#7 associated_document_version=#5 components=(#23)");
    CHECK(mixed.reported() == "warning #8");
}

TEST_CASE("1123 5.1.4 a document's location has no id, and locates only a definition") {
    sample read(defined + files + place +
                "#32=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('',#31,#30,(#8));");
    CHECK(
        read.at(32) ==
        "Document_location_identification source_id='/vault' source_type='URL' item=#8 description='copy'");
    CHECK(read.round_trip_faults() == "");
    read.arm[read.ref<arm::Document_location_identification>(32)].item = read.ref<arm::File>(21);
    CHECK(support::summary_of(validate(read.arm)) ==
          "error Document_location_identification.WR1 #32");
    CHECK(support::refused(read.arm) == "Document_location_identification.WR1");
}

TEST_CASE("1123 5.1.5.1 the item and the id decide the kind of each location") {
    const sample read(defined + files + place + R"(
        #32=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('',#31,#30,(#8,#21));
        #33=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('a',#31,#30,(#8));
        #34=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('a',#31,#30,(#21));)");
    CHECK(read.ref<arm::Document_location_identification>(32));
    CHECK(read.at(32).find(
              "External_source_identification source_id='/vault' source_type='URL' item=#21") !=
          std::string::npos);
    CHECK(read.types_at({30, 33, 34}) ==
          "- External_item_identification File_location_identification");
    CHECK(sample(support::one_part + place + "#32=AEIA('',#31,#30,(#14));").types_at({32}) ==
          "External_source_identification");
    CHECK(sample(defined + place +
                 "#33=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('a',#31,#30,(#8));")
              .round_trip_faults() == "");
}

TEST_CASE("1123 annex B: object identifiers") {
    constexpr auto ids = stepmap::modules::document_definition::identifiers;
    CHECK(stepmap::modules::document_definition::part == 1123);
    CHECK(ids.document == "{ iso standard 10303 part(1123) version(1) }");
    CHECK(ids.arm ==
          "{ iso standard 10303 part(1123) version(1) schema(1) document-definition-arm(1) }");
    CHECK(ids.mim ==
          "{ iso standard 10303 part(1123) version(1) schema(1) document-definition-mim(2) }");
}

TEST_CASE("1127 a file's kind and version are held by other instances") {
    const sample read(R"(#1=DOCUMENT_TYPE('drawing');#2=DOCUMENT_FILE('a.dxf','',$,#1,'',$);
        #3=DOCUMENT_REPRESENTATION_TYPE('digital',#2);#4=IDENTIFICATION_ROLE('version',$);
        #5=APPLIED_IDENTIFICATION_ASSIGNMENT('3',#4,(#2));)");
    CHECK(read.at(2) == "Digital_file id='a.dxf' version='3' contained_data_type='drawing'");
    CHECK(read.types_at({5}) == "-");
    CHECK(read.round_trip_faults() == "");

    const std::string unmarked = "#1=DOCUMENT_TYPE('');#2=DCMFL('a','',$,#1,'name','text');";
    CHECK(sample(unmarked).at(2) == "Digital_file id='a'");
    CHECK(sample(unmarked, reading::strict).at(2) == "");
    CHECK(sample(unmarked).broken_rules() ==
          "error document_file.WR1 #2, error document_file.WR2 #2, error document_file.WR3 #2");
    CHECK(sample(files + "#25=DOCUMENT_REPRESENTATION_TYPE('physical',#21);").broken_rules() ==
          "error document_file.WR3 #21");
}

TEST_CASE("1122 a document is assigned through a stand-in, and to each item on its own") {
    const std::string assigned = manual + R"(#40=ORGANIZATION($,'a',$);#41=ORGANIZATION($,'b',$);
        #42=DOCUMENT_TYPE('configuration controlled document version');#43=DOCUMENT('','',$,#42);)";
    const std::string equivalent =
        assigned + "#44=DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,#43,#5);";
    const std::string role = "#46=OBJECT_ROLE('mandatory',$);#47=ROLE_ASSOCIATION(#46,#45);";
    const sample read(equivalent + role + "#45=APPLIED_DOCUMENT_REFERENCE(#43,'',(#40,#41));");
    CHECK(read.at(45) ==
          "Document_assignment assigned_document=#5 is_assigned_to=#40 role='mandatory' + "
          "Document_assignment assigned_document=#5 is_assigned_to=#41 role='mandatory'");
    const sample partial(equivalent + role + R"(#45=APPLIED_DOCUMENT_REFERENCE(#43,'',(#41));
        #50=DOCUMENT_USAGE_CONSTRAINT(#43,'page 2','page 2');
        #51=DOCUMENT_USAGE_ROLE('informative',$);
        #52=APPLIED_DOCUMENT_USAGE_CONSTRAINT_ASSIGNMENT(#50,#51,(#40));)");
    CHECK(partial.at(52) == "Partial_document_assignment assigned_document=#5 is_assigned_to=#40 "
                            "role='informative' document_portion='page 2'");
    CHECK(partial.round_trip_faults() == "");
    CHECK(sample(assigned + role + "#45=APDCRF(#43,'',(#40));").reported().ends_with(" #45"));
    CHECK(sample(assigned + "#44=DOCUMENT_PRODUCT_EQUIVALENCE('same',$,#43,#3);").broken_rules() ==
          "error document_product_equivalence.WR1 #44, error document_product_equivalence.WR2 #44");
}

TEST_CASE("1129 5.1.1 a library property is read in both parameter orders, and written in one") {
    const sample read(company);
    CHECK(read.types_at({40, 41, 43}) == "External_source External_library_property -");
    CHECK(read.round_trip_faults() == "");
    const sample printed(R"(#40=EXTERNAL_SOURCE(IDENTIFIER('company'));
        #41=EXTERNALLY_DEFINED_GENERAL_PROPERTY(IDENTIFIER('H-17'),#40,'P1','hardness',$);)");
    CHECK(printed.at(41) == hardness + " source=#40");
    CHECK(support::difference(read.file, to_mim(printed.arm)) == "");
}

TEST_CASE("1129 5.1.1.1 external_id is item_id, apart from the property's own id") {
    CHECK(sample(company).at(41) == hardness + " source=#40");
}

TEST_CASE("1129 5.1.1.2 source is that of the assignment, or else the direct one") {
    const sample read(company);
    CHECK(read.arm.derived(read.ref<arm::External_library_property>(41), "library_type") ==
          "company");
    CHECK(sample(direct).at(41) == hardness + " source=#40");
    CHECK(sample(direct, reading::strict).at(41) == hardness + " source=null");

    const std::string other = R"(#38=EXTERNAL_SOURCE(IDENTIFIER('other'));
        #39=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('x',#42,#38,(#41));)";
    CHECK(sample(other + direct + source_role).at(41) == hardness + " source=#38");
    SUBCASE("of several, the one that is also the direct source") {
        CHECK(sample(other + company).at(41) == hardness + " source=#40");
        CHECK(sample(other + company).reported() != "");
    }
    SUBCASE("a known source gets a plain twin, so that no name scope is called for") {
        const sample known(direct + source_role +
                           R"(#44=KNOWN_SOURCE(IDENTIFIER('company'),'otd dictionary');
            #43=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('H-17',#42,#44,(#41));)");
        CHECK(known.at(41) == hardness + " source=#44");
        CHECK(known.types_at({40, 44}) == "- Otd_dictionary");
        CHECK(known.round_trip_faults() == "");
    }
}

TEST_CASE("1129 5.1.2 a PLIB property and its class use up the instances around them") {
    const sample read(plib);
    CHECK(read.at(17) == mass + " version='005' name_scope=#11");
    CHECK(read.at(11) ==
          "Plib_class_reference code='AAA001' supplier_bsu='112/2///61360_4' version='001'");
    CHECK(read.arm.size() == 2);
    CHECK(read.round_trip_faults() == "");
}

TEST_CASE("1129 5.1.2.1 a code or version outside the format of ISO 13584-42 is a warning") {
    const auto findings = [](const char* code, const char* version) {
        sample read(plib);
        auto& property = read.arm[read.ref<arm::Plib_property_reference>(17)];
        property.code = code;
        property.version = version;
        CHECK(support::refused(read.arm) == "");
        return support::summary_of(validate(read.arm));
    };
    CHECK(findings("ABCDEFGHIJKLMN", "123456789") == "");
    for (const char* code : {"", "ABCDEFGHIJKLMNO", "A.B", "A-B", "A B"})
        CHECK(findings(code, "1") == "warning property_code_type #17");
    for (const char* version : {"", "1234567890", "1a", "-1"})
        CHECK(findings("A", version) == "warning version_type #17");
}

TEST_CASE("1129 5.1.2.2 a PLIB property has one version, a role kept for such items") {
    const std::string rule = "error plib_property_reference_requires_version.WR1 #17";
    const sample without(plib_bare + its_scope);
    CHECK(without.at(17) == mass + " version='' name_scope=#11");
    CHECK(without.broken_rules().find(rule) != std::string::npos);
    CHECK(sample(plib + "#20=AEIA('006',#12,#10,(#17));").broken_rules() == rule);
    CHECK(sample(plib + files + "#25=AEIA('1',#12,#10,(#21));").broken_rules() ==
          "error external_version_assignments_are_valid.WR1 #25");
}

TEST_CASE("1129 5.1.2.3 a PLIB property has one name scope") {
    const std::string rule = "error plib_property_reference_requires_name_scope.WR1 #17";
    const sample without(plib_bare + its_version +
                         "#19=EXTERNALLY_DEFINED_ITEM_RELATIONSHIP('see',$,#17,#11);");
    CHECK(without.at(17) == mass + " version='005' name_scope=null");
    CHECK(without.broken_rules() == rule);
    CHECK(support::refused(without.arm) != "");
    CHECK(sample(plib + "#20=EXTERNALLY_DEFINED_ITEM_RELATIONSHIP('name scope',$,#17,#11);")
              .broken_rules() == rule);
}

TEST_CASE("1129 5.1.3 plib_or_external: the name of the direct source decides") {
    const sample read(plib + R"(#20=KNOWN_SOURCE(IDENTIFIER('ISO 13584 library'),'plib library');
        #21=EDGP('P3','',$,IDENTIFIER('x'),#20);#22=GENERAL_PROPERTY('P4','finish',$);)");
    CHECK(read.types_at({17, 20, 21, 22}) ==
          "Plib_property_reference Plib_library External_library_property Independent_property");
    CHECK(read.broken_rules() == "");
}

TEST_CASE("1129 annex B: object identifiers") {
    constexpr auto ids = stepmap::modules::external_properties::identifiers;
    CHECK(stepmap::modules::external_properties::part == 1129);
    CHECK(ids.document == "{ iso standard 10303 part(1129) version(3) }");
    CHECK(ids.arm ==
          "{ iso standard 10303 part(1129) version(3) schema(1) external-properties-arm(1) }");
    CHECK(ids.mim ==
          "{ iso standard 10303 part(1129) version(3) schema(1) external-properties-mim(2) }");
}

TEST_CASE("1778 a source is known by its name, or user-defined by its one location") {
    const std::string located = place + R"(#1=EXTERNAL_SOURCE(IDENTIFIER('ours'));
        #2=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('',#31,#30,(#1));)";
    const sample read(located + R"(#3=KNOWN_SOURCE(IDENTIFIER('a'),'iso15926 4 rdl');
        #4=KNOWN_SOURCE(IDENTIFIER('b'),'otd catalogue');
        #5=KNOWN_SOURCE(IDENTIFIER('c'),'plib dictionary');
        #6=DESCRIPTION_ATTRIBUTE('text',#5);)");
    CHECK(read.types_at({1, 30, 3, 4}) ==
          "User_defined_library_or_dictionary - Iso15926_4_rdl Otd_catalogue");
    CHECK(read.at(5) == "Plib_dictionary id='c' description='text'");
    CHECK(read.round_trip_faults() == "");
    CHECK(sample(located + "#3=AEIA('',#31,#30,(#1));").broken_rules() ==
          "error User_defined_library_or_dictionary.source #1");
    for (const char* odd : {"#1=KNWSRC(IDENTIFIER('x'),'other');",
                            "#1=EXTERNAL_SOURCE(MESSAGE('x'));", "#1=EXTERNAL_SOURCE('x');"}) {
        CHECK(sample(odd).at(1) == "External_source id='x'");
        CHECK(sample(odd).reported().ends_with(" #1"));
    }
}

TEST_CASE("1275 and 1291 an external class has its id twice, and a PLIB class can be assigned") {
    const sample read(R"(#1=EXTERNAL_CLASS_LIBRARY(IDENTIFIER('urn:example'));
        #2=EXTERNALLY_DEFINED_CLASS('bolt',$,IDENTIFIER('C-1'),#1);#3=ID_ATTRIBUTE('C-1',#2);
        #4=APPLIED_NAME_ASSIGNMENT('Ours',#1);)");
    CHECK(read.at(2) == "External_class id='C-1' name='bolt' external_source=#1");
    CHECK(read.at(4) == "Name_assignment name='Ours' role='' items=#1");
    CHECK(read.round_trip_faults() == "");
    const sample ap214(
        "#1=EXTERNAL_SOURCE(IDENTIFIER('s'));#2=EXD0('bolt',$,IDENTIFIER('C-1'),#1);");
    CHECK(ap214.at(2) == "External_class id='C-1' name='bolt' external_source=#1");
    CHECK(ap214.types_at({1}) == "External_class_library");

    const sample assigned(plib_class + R"(#20=CLASSIFICATION_ROLE('',$);#21=CONTRACT_TYPE('');
        #22=CONTRACT('C','',#21);#23=APPLIED_CLASSIFICATION_ASSIGNMENT(#11,#20,(#22));)");
    CHECK(assigned.at(23) == "Classification_assignment assigned_class=#11 items=(#22)");
    CHECK(assigned.ref<arm::Plib_class_reference>(11));
    CHECK(assigned.arm.read(assigned.ref<arm::External_class>(11)).id == "AAA001");
    CHECK(support::refused(assigned.arm) == "");
}
