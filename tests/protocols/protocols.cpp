// Reading what CAD systems write, and writing for each protocol.
#include "modules/sample.hpp"

#include <doctest/doctest.h>

namespace {

namespace arm = stepmap::arm;
namespace protocols = stepmap::protocols;
using support::one_part;
using support::reading;
using support::sample;

const std::string ap203_part = R"(
#1=APPLICATION_CONTEXT('configuration controlled 3D designs of mechanical parts and assemblies');
#2=APPLICATION_PROTOCOL_DEFINITION('international standard','config_control_design',1994,#1);
#3=MECHANICAL_CONTEXT('',#1,'mechanical');#10=PRODUCT('A-1','Shaft','',(#3));
#11=PRODUCT_RELATED_PRODUCT_CATEGORY('detail',$,(#10));
#12=PRODUCT_DEFINITION_FORMATION_WITH_SPECIFIED_SOURCE('B','',#10,.NOT_KNOWN.);
#13=DESIGN_CONTEXT('part definition',#1,'design');#14=PRODUCT_DEFINITION('v','',#12,#13);
)";
const std::string ap203_management = ap203_part + R"(
#20=ORGANIZATION($,'Example Pumps','');#21=PERSON('p','Doe',$,$,$,$);
        #22=PERSON_AND_ORGANIZATION(#21,#20);
#23=PERSON_AND_ORGANIZATION_ROLE('creator');
        #24=CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT(#22,#23,(#12,#14));
#30=CALENDAR_DATE(2024,3,12);#31=COORDINATED_UNIVERSAL_TIME_OFFSET(0,0,.AHEAD.);
#32=LOCAL_TIME(12,0,$,#31);#33=DATE_AND_TIME(#30,#32);#34=DATE_TIME_ROLE('creation_date');
#35=CC_DESIGN_DATE_AND_TIME_ASSIGNMENT(#33,#34,(#14));
#40=APPROVAL_STATUS('approved');#41=APPROVAL(#40,'');#42=CC_DESIGN_APPROVAL(#41,(#12,#51));
#43=APPROVAL_DATE_TIME(#33,#41);#44=APPROVAL_ROLE('approver');
        #45=APPROVAL_PERSON_ORGANIZATION(#22,#41,#44);
#46=DATE_TIME_ROLE('sign_off_date');#47=CC_DESIGN_DATE_AND_TIME_ASSIGNMENT(#33,#46,(#45));
#50=SECURITY_CLASSIFICATION_LEVEL('unclassified');#51=SECURITY_CLASSIFICATION('','',#50);
#52=CC_DESIGN_SECURITY_CLASSIFICATION(#51,(#12));
#60=CONTRACT_TYPE('cost_plus');#61=CONTRACT('C','',#60);#62=CC_DESIGN_CONTRACT(#61,(#12));
)";

bool has(const std::string& text, const std::string& part) {
    return text.find(part) != std::string::npos;
}

/// The messages with which a protocol refuses a model.
std::string refusal_by(const stepmap::protocol& target, const support::model& model) {
    std::string text;
    for (const auto& finding : support::refusal([&] { (void)to_mim(model, {.protocol = target}); }))
        text += finding.code + ": " + finding.message + '\n';
    return text;
}

} // namespace

TEST_CASE("AP203: the cc_design entities are the modules' assignments") {
    const sample read(ap203_management);
    CHECK(
        read.at(24) ==
        "Organization_or_person_in_organization_assignment assigned_entity=#22 role='creator' items=(#12,#14)");
    CHECK(read.at(35) ==
          "Date_or_date_time_assignment assigned_date=#33 role='creation_date' items=(#14)");
    CHECK(read.at(41) == "Approval status=#40 purpose='' actual_date=#33");
    CHECK(read.at(42) == "Approval_assignment assigned_approval=#41 items=(#12,#51)");
    CHECK(read.at(45) == "Approving_person_organization person_organization=#22 approval_date=#33 "
                         "authorized_approval=#41 role='approver'");
    CHECK(read.at(52) == "Security_classification_assignment classification=#51 items=(#12)");
    CHECK(read.at(62) == "Contract_assignment assigned_contract=#61 items=(#12)");
    CHECK(read.types_at({10, 12, 14, 47}) == "Part Part_version Part_view_definition -");
    CHECK(read.reported() == "note #10, note #41");
}

TEST_CASE("strict reading takes the modules' own paths alone") {
    const sample read(ap203_management, reading::strict);
    CHECK(read.types_at({10, 12, 14}) == "Product Product_version Product_view_definition");
    CHECK(read.types_at({24, 35, 42, 47, 52, 62}) == "- - - - - -");
    CHECK(read.at(41) == "Approval status=#40 purpose=''");
    CHECK(read.reported() == "note #24, note #43");
}

TEST_CASE("a date of an approval that no attribute takes is reported") {
    const sample read(R"(#1=APPROVAL_STATUS('approved');#2=APPROVAL(#1,'');
        #3=CALENDAR_DATE(2030,1,1);#4=APPROVAL_DATE_TIME(#3,#2);
        #5=OBJECT_ROLE('expiry',$);#6=ROLE_ASSOCIATION(#5,#4);)");
    CHECK(read.at(2) == "Approval status=#1 purpose=''");
    CHECK(read.reported() == "note #4");
}

TEST_CASE("AP203: what is read is written in the same spelling, and in the modules' for AP242") {
    const sample read(ap203_management);
    const std::string text = support::data_of(to_mim(read.arm, {.protocol = protocols::ap203}));
    const std::string later = support::data_of(to_mim(read.arm, {.protocol = protocols::ap242}));
    for (const char* spelling :
         {"CC_DESIGN_APPROVAL(", "CC_DESIGN_CONTRACT(", "CC_DESIGN_SECURITY_CLASSIFICATION(",
          "CC_DESIGN_DATE_AND_TIME_ASSIGNMENT(", "CC_DESIGN_PERSON_AND_ORGANIZATION_ASSIGNMENT(",
          "MECHANICAL_CONTEXT(", "=DESIGN_CONTEXT(", "'sign_off_date'", "'Example Pumps','')"}) {
        CAPTURE(spelling);
        CHECK(has(text, spelling));
        CHECK_FALSE(has(later, spelling));
    }
    CHECK_FALSE(has(text, "ROLE_ASSOCIATION"));
    CHECK(has(later, "OBJECT_ROLE('actual',$)"));
    CHECK(has(later, "DATE_TIME_ROLE('sign off')"));
    CHECK(has(refusal_by(protocols::ap214, read.arm), "security_classification"));
}

TEST_CASE("AP203: a new part gets the category, subtypes and strings that it demands") {
    support::model made;
    const auto part = made.add(arm::Part{.id = "A-1", .name = "Shaft"});
    made.add(arm::Part_view_definition{
        .id = "v",
        .initial_context = made.add(
            arm::View_definition_context{std::string(protocols::ap203.application), "design"}),
        .defined_version = made.add(arm::Part_version{.id = "B", .of_product = part})});
    made.add(arm::Time_offset{.sense = arm::offset_orientation::exact});
    CHECK(support::difference(
              support::file_of(ap203_part + "#20=COORDINATED_UNIVERSAL_TIME_OFFSET(0,$,.AHEAD.);"),
              to_mim(made, {.protocol = protocols::ap203})) == "");
}

TEST_CASE("a product is inferred to be a part, unless it is of another kind") {
    const auto kinds = [](const std::string& context, const std::string& categories,
                          reading how = reading::tolerant) {
        return sample(support::application +
                          R"(#2=PRODUCT_CONTEXT('',#1,'');#3=PRODUCT('P','',$,(#2));
            #4=PRODUCT_DEFINITION_FORMATION('',$,#3);#6=PRODUCT_DEFINITION('v',$,#4,#5);
            #5=PRODUCT_DEFINITION_CONTEXT(')" +
                          context + "',#1,'');" + categories,
                      how)
            .types_at({3, 6});
    };
    const std::string part = "Part Part_view_definition";
    const std::string plain = "Product Product_view_definition";
    const std::string cast = "#7=PRODUCT_RELATED_PRODUCT_CATEGORY('cast',$,(#3));";
    CHECK(kinds("part definition", "") == part);
    CHECK(kinds("", "") == part);
    CHECK(kinds("", "", reading::strict) == plain);
    CHECK(kinds("other", cast) == plain);
    CHECK(kinds("other", cast + R"(#8=PRODUCT_CATEGORY('metal',$);#9=PRODUCT_CATEGORY('part',$);
        #10=PRODUCT_CATEGORY_RELATIONSHIP('','',#8,#7);
        #11=PRODUCT_CATEGORY_RELATIONSHIP('','',#9,#8);)") == part);
    CHECK(kinds("other", cast + R"(#8=PRODUCT_CATEGORY('metal',$);
        #10=PRODUCT_CATEGORY_RELATIONSHIP('','',#8,#7);
        #11=PRODUCT_CATEGORY_RELATIONSHIP('','',#7,#8);)") == plain);
    CHECK(kinds("part definition", "#7=PRODUCT_RELATED_PRODUCT_CATEGORY('requirement',$,(#3));") ==
          plain);
    CHECK(kinds("part occurrence", "#7=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#3));") ==
          "Part Product_view_definition");
}

TEST_CASE("a user-defined attribute on a whole shape is shown on the view") {
    const sample read(
        one_part + R"(#20=PRODUCT_DEFINITION_SHAPE('','',#14);#21=GENERAL_PROPERTY('','finish',$);
        #22=PROPERTY_DEFINITION('finish',$,#20);#23=GENERAL_PROPERTY_ASSOCIATION('',$,#21,#22);
        #24=PROPERTY_DEFINITION('geometric validation property','volume',#20);)");
    CHECK(read.at(22) ==
          "Applied_independent_property described_element=#14 base_independent_property=#21");
    CHECK(read.types_at({20, 24}) == "- -");
}

TEST_CASE("each protocol has its own FILE_SCHEMA and protocol definition") {
    support::model made;
    made.add(arm::Part{.id = "A-1"});
    const auto check = [&](const stepmap::protocol& target, const char* schema,
                           const char* definition) {
        const std::string text = stepmap::p21::write_string(to_mim(made, {.protocol = target}));
        CHECK(has(text, std::string("FILE_SCHEMA(('") + schema));
        CHECK(has(text, std::string("APPLICATION_PROTOCOL_DEFINITION('international standard',") +
                            definition));
    };
    check(protocols::ap203, "CONFIG_CONTROL_DESIGN'", "'config_control_design',1994");
    check(protocols::ap214, "AUTOMOTIVE_DESIGN {", "'automotive_design',2010");
    check(protocols::ap239, "AP239_PRODUCT_LIFE_CYCLE_SUPPORT_MIM_LF'",
          "'product_life_cycle_support',2005");
    check(protocols::ap242, "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF {",
          "'ap242_managed_model_based_3d_engineering',2014");
}

TEST_CASE("what a protocol cannot hold is refused by name") {
    const auto refusers = [](const support::model& model, const char* name) {
        std::string names;
        for (const auto& target :
             {protocols::ap203, protocols::ap214, protocols::ap239, protocols::ap242})
            if (const std::string why = refusal_by(target, model); !why.empty()) {
                CAPTURE(why);
                CHECK(has(why, name));
                support::append(names, " ", std::string(target.name));
            }
        return names;
    };
    const auto holding = [](auto object) {
        support::model made;
        made.add(std::move(object));
        return made;
    };
    CHECK(refusers(holding(arm::Envelope{.id = "1"}), "Envelope") == "ap203 ap214 ap242");
    CHECK(refusers(holding(arm::Class_of_person{}), "Class_of_person") ==
          "ap203 ap214 ap239 ap242");
    CHECK(refusers(holding(arm::Class_by_extension{}), "Class_by_extension") == "ap203 ap214");
    CHECK(refusers(holding(arm::Digital_file{.id = "a"}), "Digital_file") == "ap203");
    CHECK(refusers(holding(arm::Otd_dictionary{.id = "D"}), "Otd_dictionary") == "ap203 ap239");
    CHECK(refusers(sample(one_part + R"(#20=CALENDAR_DATE(2004,31,12);#21=DATE_ROLE('made');
        #22=APPLIED_DATE_ASSIGNMENT(#20,#21,(#14));)")
                       .arm,
                   "Date_or_date_time_assignment") == "ap203");
    CHECK(refusers(sample(R"(#1=PERSON('p','Doe',$,$,$,$);#2=CLASS('c',$);#3=ID_ATTRIBUTE('C',#2);
        #4=CLASSIFICATION_ROLE('',$);#5=APPLIED_CLASSIFICATION_ASSIGNMENT(#2,#4,(#1));)")
                       .arm,
                   "Classification_assignment") == "ap203 ap214");
}

TEST_CASE("a document definition is written with a description, and '' is none") {
    const sample read(support::application +
                      R"(#2=PRODUCT_CONTEXT('',#1,'');#3=PRODUCT('D','',$,(#2));
        #4=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#3));
        #5=PRODUCT_DEFINITION_FORMATION('B',$,#3);
        #6=PRODUCT_DEFINITION_CONTEXT('digital document definition',#1,'');
        #7=PRODUCT_DEFINITION('v',$,#5,#6);)");
    CHECK(read.at(7) ==
          "Digital_document_definition id='v' initial_context=#6 associated_document_version=#5");
    CHECK(has(support::data_of(to_mim(read.arm, {.protocol = protocols::ap214})), "('v','',#"));
    const auto again = stepmap::to_arm<support::pdm>(to_mim(read.arm));
    CHECK_FALSE(again.read(again.refs<arm::Document_definition>()[0]).description);
}

TEST_CASE("AP214: a class library is a plain source") {
    const sample read(R"(#1=EXTERNAL_CLASS_LIBRARY(IDENTIFIER('urn:example'));
        #2=EXTERNALLY_DEFINED_CLASS('bolt',$,IDENTIFIER('C-1'),#1);#3=ID_ATTRIBUTE('C-1',#2);)");
    CHECK(has(support::data_of(to_mim(read.arm, {.protocol = protocols::ap214})),
              "=EXTERNAL_SOURCE(IDENTIFIER('urn:example'))"));
}
