// ISO/TS 10303-1014 Date time assignment and 1188 Class of person, with the modules for dates,
// classes, people and approvals.
#include "modules/sample.hpp"

#include <doctest/doctest.h>

#include <chrono>

namespace {

namespace arm = stepmap::arm;
using support::one_part;
using support::reading;
using support::sample;

const std::string dated = one_part + R"(#20=CALENDAR_DATE(2004,31,12);#21=DATE_ROLE('made');
    #22=APPLIED_DATE_ASSIGNMENT(#20,#21,(#12,#14));)";
const std::string moment = R"(#30=CALENDAR_DATE(1999,10,2);#32=LOCAL_TIME(23,10,5.25,#31);
    #31=COORDINATED_UNIVERSAL_TIME_OFFSET(3,30,.BEHIND.);#33=DATE_AND_TIME(#30,#32);)";
const std::string timed = one_part + moment + R"(#34=DATE_TIME_ROLE('sent');
    #35=APPLIED_DATE_AND_TIME_ASSIGNMENT(#33,#34,(#10));)";
const std::string approved =
    one_part + R"(#20=APPROVAL_STATUS('approved');#21=APPROVAL(#20,'release');
    #22=ORGANIZATION($,'Example Pumps',$);#23=APPROVAL_ROLE('');
    #24=APPROVAL_PERSON_ORGANIZATION(#22,#21,#23);#25=CALENDAR_DATE(1999,4,1);)";
const std::string employed = R"(#1=ORGANIZATION('E','Example Pumps',$);
    #2=PERSON('p1','Doe','Jane',('A','B'),('Dr.'),$);#3=PERSON_AND_ORGANIZATION(#2,#1);)";

} // namespace

TEST_CASE("1014 5.1.1 the kind of date decides the assignment and its role entity") {
    sample read(timed);
    const auto assignment = read.ref<arm::Date_or_date_time_assignment>(35);
    read.arm[assignment].assigned_date = read.ref<arm::Calendar_date>(30);
    CHECK(support::difference(support::file_of(one_part + moment + R"(#34=DATE_ROLE('sent');
        #35=APPLIED_DATE_ASSIGNMENT(#30,#34,(#10));)"),
                              to_mim(read.arm)) == "");
}

TEST_CASE("1014 5.1.1.1 assigned_date is a calendar_date, whose day comes before its month") {
    const sample read(dated);
    CHECK(read.at(20) == "Calendar_date year_component=2004 month_component=12 day_component=31");
    CHECK(read.at(22) ==
          "Date_or_date_time_assignment assigned_date=#20 role='made' items=(#12,#14)");
    CHECK(read.round_trip_faults() == "");

    const sample ordinal(dated +
                         "#23=ORDINAL_DATE(2004,40);#24=APPLIED_DATE_ASSIGNMENT(#23,#21,(#10));");
    CHECK(ordinal.types_at({23}) == "-");
    CHECK(ordinal.reported().ends_with(" #24"));
}

TEST_CASE("1014 5.1.1.2 assigned_date is a date_and_time on a calendar_date") {
    const sample read(timed);
    CHECK(read.at(31) == "Time_offset hour_offset=3 minute_offset=30 sense=behind");
    CHECK(read.at(32) ==
          "Local_time hour_component=23 minute_component=10 second_component=5.25 zone=#31");
    CHECK(read.at(33) == "Date_time date_component=#30 time_component=#32");
    CHECK(read.at(35) == "Date_or_date_time_assignment assigned_date=#33 role='sent' items=(#10)");
    CHECK(read.round_trip_faults() == "");
    CHECK(sample(timed + "#36=ORDINAL_DATE(2004,40);#37=DATE_AND_TIME(#36,#32);")
              .reported()
              .ends_with(" #37"));
}

TEST_CASE("1014 5.1.1.3 equal roles share an instance, which has one description at most") {
    CHECK(sample(dated + "#23=APPLIED_DATE_ASSIGNMENT(#20,#21,(#10));").round_trip_faults() == "");
    const std::string described = dated + "#23=DESCRIPTION_ATTRIBUTE('a',#21);";
    CHECK(sample(described).broken_rules() == "");
    CHECK(sample(described + "#24=DESCRIPTION_ATTRIBUTE('b',#21);").broken_rules() ==
          "error date_role.WR1 #21");
    CHECK(sample(timed + "#36=DESCRIPTION_ATTRIBUTE('a',#34);#37=DESCRIPTION_ATTRIBUTE('b',#34);")
              .broken_rules() == "error date_time_role.WR1 #34");
}

TEST_CASE("1014 5.1.1.4 items is not empty, and leaves 'sign off' dates to the approver") {
    const sample read(approved +
                      "#26=DATE_ROLE('sign off');#27=APPLIED_DATE_ASSIGNMENT(#25,#26,(#24,#12));");
    CHECK(read.at(24) == "Approving_person_organization person_organization=#22 approval_date=#25 "
                         "authorized_approval=#21");
    CHECK(read.at(27) ==
          "Date_or_date_time_assignment assigned_date=#25 role='sign off' items=(#12)");

    sample emptied(dated);
    emptied.arm[emptied.ref<arm::Date_or_date_time_assignment>(22)].items.clear();
    const auto findings = validate(emptied.arm);
    REQUIRE(findings.size() == 1);
    CHECK(findings[0].attribute == "Date_or_date_time_assignment.items");
    CHECK(support::refused(emptied.arm) == findings[0].code);
}

TEST_CASE("1014 annexes A and B: short names and object identifiers") {
    const sample read(timed +
                      "#21=DATE_ROLE('');#22=APDTAS(#30,#21,(#10));#23=ADATA(#33,#34,(#10));");
    CHECK(read.types_at({22, 23}) == "Date_or_date_time_assignment Date_or_date_time_assignment");
    constexpr auto ids = stepmap::modules::date_time_assignment::identifiers;
    CHECK(stepmap::modules::date_time_assignment::part == 1014);
    CHECK(ids.document == "{ iso standard 10303 part(1014) version(1) }");
    CHECK(ids.arm ==
          "{ iso standard 10303 part(1014) version(1) schema(1) date-time-assignment-arm(1) }");
    CHECK(ids.mim ==
          "{ iso standard 10303 part(1014) version(1) schema(1) date-time-assignment-mim(2) }");
}

TEST_CASE("1010 each rule holds up to its bound, and no further") {
    const auto broken = [](const std::string& instance) {
        const sample read("#1=COORDINATED_UNIVERSAL_TIME_OFFSET(0,0,.EXACT.);#2=" + instance + ';');
        const std::string rule = support::refused(read.arm);
        CHECK(read.broken_rules() == (rule.empty() ? "" : "error " + rule + " #2"));
        return rule;
    };
    CHECK(broken("CALENDAR_DATE(2000,29,2)") == "");
    CHECK(broken("CALENDAR_DATE(0,1,1)") == "");
    CHECK(broken("CALENDAR_DATE(1900,29,2)") == "calendar_date.WR1");
    CHECK(broken("CALENDAR_DATE(2024,31,4)") == "calendar_date.WR1");
    CHECK(broken("CALENDAR_DATE(2024,1,13)") == "month_in_year_number.WR1");
    CHECK(broken("CALENDAR_DATE(2024,0,1)") == "day_in_month_number.WR1");
    CHECK(broken("LOCAL_TIME(23,59,60.,#1)") == "");
    CHECK(broken("LOCAL_TIME(24,0,$,#1)") == "hour_in_day.WR1");
    CHECK(broken("LOCAL_TIME(0,60,$,#1)") == "minute_in_hour.WR1");
    CHECK(broken("LOCAL_TIME(0,0,60.5,#1)") == "second_in_minute.WR1");
    CHECK(broken("LOCAL_TIME(0,$,1.,#1)") == "local_time.WR1");
    CHECK(broken("COORDINATED_UNIVERSAL_TIME_OFFSET(23,59,.BEHIND.)") == "");
    CHECK(broken("COORDINATED_UNIVERSAL_TIME_OFFSET(24,$,.AHEAD.)") == "Time_offset.WR1");
    CHECK(broken("COORDINATED_UNIVERSAL_TIME_OFFSET(0,60,.AHEAD.)") == "Time_offset.WR2");
    CHECK(broken("COORDINATED_UNIVERSAL_TIME_OFFSET(0,1,.EXACT.)") == "Time_offset.WR3");
}

TEST_CASE("1010 std::chrono: behind is west, and the sense covers hours and minutes") {
    using namespace std::chrono;
    const sample newfoundland(moment);
    const auto utc = sys_days(1999y / February / 11) + 2h + 40min + 5250ms;
    CHECK((stepmap::to_chrono(newfoundland.arm, newfoundland.ref<arm::Date_time>(33)) ==
           stepmap::zoned_moment{utc, -210min}));
    const auto written = [](auto when, minutes offset, const std::string& instances) {
        support::model made;
        stepmap::add_date_time(made, when, offset);
        return support::difference(support::file_of(instances + "#4=DATE_AND_TIME(#1,#3);"),
                                   to_mim(made));
    };
    CHECK(written(utc, -210min, R"(#1=CALENDAR_DATE(1999,10,2);#3=LOCAL_TIME(23,10,5.25,#2);
        #2=COORDINATED_UNIVERSAL_TIME_OFFSET(3,30,.BEHIND.);)") == "");
    CHECK(written(sys_days(1969y / December / 31) + 15h, 9h, R"(#1=CALENDAR_DATE(1970,1,1);
        #2=COORDINATED_UNIVERSAL_TIME_OFFSET(9,0,.AHEAD.);#3=LOCAL_TIME(0,0,0.,#2);)") == "");
    CHECK(written(sys_seconds(-1s), 0min, R"(#1=CALENDAR_DATE(1969,31,12);
        #2=COORDINATED_UNIVERSAL_TIME_OFFSET(0,0,.EXACT.);#3=LOCAL_TIME(23,59,59.,#2);)") == "");

    const sample invalid(moment + "#34=CALENDAR_DATE(2023,29,2);#35=DATE_AND_TIME(#34,#32);");
    CHECK_THROWS_AS(stepmap::to_chrono(invalid.arm, invalid.ref<arm::Date_time>(35)),
                    stepmap::error);
    CHECK_FALSE(stepmap::to_chrono(arm::Calendar_date{2024, 257, 1}).ok());
}

TEST_CASE("1188 5.1.1 a class of person has the values of its group, and copies of them") {
    const sample read(
        "#10=CLASS_OF_PERSON('P-7','welder','text','welder','text');#11=ID_ATTRIBUTE('P-7',#10);");
    CHECK(read.at(10) == "Class_of_person id='P-7' name='welder' description='text'");
    CHECK(read.round_trip_faults() == "");

    SUBCASE("where the two differ, the group counts") {
        const sample differing(
            "#10=CLASS_OF_PERSON('a','b','c','name','text');#11=ID_ATTRIBUTE('id',#10);");
        CHECK(differing.at(10) == "Class_of_person id='id' name='name' description='text'");
        CHECK(differing.reported() == "warning #10, warning #10, warning #10");
    }
    SUBCASE("without an id_attribute, only tolerant reading takes person_type.id") {
        const std::string bare = "#10=CLASS_OF_PERSON('P-7','welder',$,'welder',$);";
        CHECK(sample(bare).at(10) == "Class_of_person id='P-7' name='welder'");
        CHECK(sample(bare).reported() == "warning #10");
        CHECK(sample(bare, reading::strict).at(10) == "Class_of_person id='' name='welder'");
    }
    SUBCASE("a complex instance is each of its kinds, and a bare person_type is none") {
        CHECK(
            sample(
                R"(#10=(CLASS()CLASS_BY_INTENSION()CLASS_OF_PERSON()GROUP('w',$)PERSON_TYPE('P','w',$));
            #11=ID_ATTRIBUTE('P',#10);#12=PERSON_TYPE('Q','x',$);)")
                .types_at({10, 12}) == "Class_by_intension+Class_of_person -");
    }
}

TEST_CASE("1188 annexes A and B: short names and object identifiers") {
    CHECK(sample("#1=CLO5('','',$,'',$);#2=CL05('','',$,'',$);#3=CLO4('','',$,'',$);")
              .types_at({1, 2, 3}) == "Class_of_person Class_of_person -");
    constexpr auto ids = stepmap::modules::class_of_person::identifiers;
    CHECK(stepmap::modules::class_of_person::part == 1188);
    CHECK(ids.document == "{ iso standard 10303 part(1188) version(1) }");
    CHECK(ids.arm ==
          "{ iso standard 10303 part(1188) version(1) schema(1) class-of-person-arm(1) }");
    CHECK(ids.mim ==
          "{ iso standard 10303 part(1188) version(1) schema(1) class-of-person-mim(2) }");
}

TEST_CASE("1070 a class has one id, and is by extension or by intension") {
    const std::string listed = "#1=CLASS_BY_EXTENSION('bolts',$);#2=ID_ATTRIBUTE('C',#1);";
    CHECK(sample(listed).at(1) == "Class_by_extension id='C' name='bolts'");
    CHECK(sample(listed).round_trip_faults() == "");
    CHECK(sample(listed + "#3=ID_ATTRIBUTE('D',#1);").broken_rules() == "error group.WR1 #1");
    CHECK(sample("#1=CLASS('bolts',$);").at(1) == "Class id='' name='bolts'");
    CHECK(sample("#1=CLASS('bolts',$);").reported().ends_with(" #1"));
    CHECK(
        sample("#1=(CLASS()CLASS_BY_EXTENSION()CLASS_BY_INTENSION()GROUP('',$));").broken_rules() ==
        "error Class.ONEOF #1");
}

TEST_CASE("1114 the role is a description, and no rule keeps a part out of a class of person") {
    const std::string welders = one_part + R"(#20=CLASS_OF_PERSON('P','w',$,'w',$);
        #21=ID_ATTRIBUTE('P',#20);#23=APPLIED_CLASSIFICATION_ASSIGNMENT(#20,#22,(#10));)";
    const std::string plain = "Classification_assignment assigned_class=#20 items=(#10)";
    const sample read(welders + "#22=CLASSIFICATION_ROLE('','trade');");
    CHECK(read.at(23) == plain + " role='trade'");
    CHECK(read.round_trip_faults() == "");
    CHECK(sample(welders + "#22=CLASSIFICATION_ROLE('',$);").round_trip_faults() == "");
    CHECK(sample(welders + "#22=CLASSIFICATION_ROLE('definitional',$);").at(23) == plain);
    CHECK(sample(welders + "#22=CLASSIFICATION_ROLE('trade',$);").at(23) ==
          plain + " role='trade'");
    CHECK(sample(welders + "#22=CLASSIFICATION_ROLE('trade',$);", reading::strict).at(23) == plain);
    CHECK(sample(employed + R"(#20=CLASS_OF_PERSON('P','w',$,'w',$);#22=CLASSIFICATION_ROLE('',$);
        #23=APPLIED_CLASSIFICATION_ASSIGNMENT(#20,#22,(#2));)")
              .at(23) == "Classification_assignment assigned_class=#20 items=(#2)");
}

TEST_CASE("1011 people keep the order of their names, and need a first or last one") {
    const sample read(employed + "#4=NAME_ATTRIBUTE('inspector',#3);#5=PERSON('p2',$,'Jo',$,$,$);");
    CHECK(read.at(2) ==
          "Person last_name='Doe' first_name='Jane' middle_names=('A','B') prefix_titles=('Dr.')");
    CHECK(read.at(3) ==
          "Person_in_organization concerned_person=#2 containing_organization=#1 role='inspector'");
    CHECK(read.at(5) == "Person last_name='' first_name='Jo'");
    CHECK(read.reported() == "warning #5");
    CHECK(sample("#1=PERSON('p',$,$,$,$,$);").broken_rules() == "error person.WR1 #1");
}

TEST_CASE("1011 an address and its assignment are one instance") {
    const sample firm(R"(#1=ORGANIZATION('E','Example Pumps',$);#5=NAME_ATTRIBUTE('works',#4);
        #4=ORGANIZATIONAL_ADDRESS('B2','1','High St',$,$,$,$,$,$,$,$,$,(#1),'postal');
        #6=ID_ATTRIBUTE('https://example.com',#4);)");
    CHECK(firm.at(4) ==
          "Address name='works' street_number='1' street='High St' internal_location='B2' "
          "url='https://example.com' + Address_assignment address_type='postal' "
          "assigned_address=#4 located_person_organizations=(#1)");
    CHECK(firm.round_trip_faults() == "");
    CHECK(sample("#1=ADDRESS($,$,$,$,$,$,$,$,$,$,$,$);#2=NAME_ATTRIBUTE('works',#1);")
              .broken_rules() == "error Address.WR1 #1");

    const std::string desk =
        employed + R"(#7=ORGANIZATION($,'Other',$);#8=PERSON_AND_ORGANIZATION(#2,#7);
        #4=PERSON_AND_ORGANIZATION_ADDRESS($,$,$,$,'Leeds',$,$,$,$,$,$,$,(#1),'postal',(#2),'no');)";
    sample read(desk);
    CHECK(read.at(4) == "Address town='Leeds' + Address_assignment address_type='postal' "
                        "assigned_address=#4 located_person_organizations=(#3)");
    CHECK(sample(desk + "#9=PERSON_AND_ORGANIZATION(#2,#1);").broken_rules() ==
          "error person_and_organization_address.WR1 #4");

    auto& located = read.arm[read.ref<arm::Address_assignment>(4)].located_person_organizations;
    located.emplace_back(read.ref<arm::Organization>(7));
    located.emplace_back(read.ref<arm::Person_in_organization>(8));
    const auto again = stepmap::to_arm<support::pdm>(to_mim(read.arm));
    CHECK(again.refs<arm::Address>().size() == 3);
    CHECK(again.refs<arm::Address_assignment>().size() == 3);
    read.arm.add(read.arm.read(read.ref<arm::Person_in_organization>(3)));
    CHECK(support::refused(read.arm) == "person_and_organization_address.WR1");
}

TEST_CASE("1012 an approval's dates and role are found backwards") {
    const std::string whole = approved + R"(#26=APPROVAL_DATE_TIME(#25,#21);
        #27=OBJECT_ROLE('planned',$);#28=ROLE_ASSOCIATION(#27,#26);
        #29=APPLIED_APPROVAL_ASSIGNMENT(#21,(#12));#40=OBJECT_ROLE('legal',$);
        #41=ROLE_ASSOCIATION(#40,#29);
        #42=APPROVAL_DATE_TIME(#33,#21);#43=OBJECT_ROLE('actual',$);#44=ROLE_ASSOCIATION(#43,#42);
        #45=DATE_ROLE('sign off');#46=APPLIED_DATE_ASSIGNMENT(#25,#45,(#24));)" +
                              moment;
    const sample read(whole);
    CHECK(read.at(21) == "Approval status=#20 purpose='release' planned_date=#25 actual_date=#33");
    CHECK(read.at(29) == "Approval_assignment assigned_approval=#21 items=(#12) role='legal'");
    CHECK(read.types_at({46}) == "-");
    CHECK(read.round_trip_faults() == "");
    CHECK(sample(whole + "#50=APPROVAL_DATE_TIME(#30,#21);#51=ROLE_ASSOCIATION(#27,#50);")
              .reported() == "warning #21");
    CHECK(sample(whole + "#50=ROLE_ASSOCIATION(#27,#29);").broken_rules() ==
          "error approval_assignment.WR1 #29");
    CHECK(sample(whole +
                 "#50=PERSON('p','Doe',$,$,$,$);#51=APPROVAL_PERSON_ORGANIZATION(#50,#21,#23);")
              .reported()
              .ends_with(" #51"));
}
