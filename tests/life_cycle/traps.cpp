// Where the modules of change and configuration management are easily got wrong.
#include "life_cycle/trolley.hpp"

#include <stepmap/mim/record.hpp>

#include <doctest/doctest.h>

namespace life_cycle_test {
namespace {

const std::string order = R"(
#60=ACTION_METHOD('m','','','p');#61=VERSIONED_ACTION_REQUEST('CR','A','why','what');
#62=ACTION_DIRECTIVE('CO','','thought','note',(#61));#63=DIRECTED_ACTION('do','',#60,#62);
)";

std::string written(const plm_model& model, const protocol& chosen) {
    return spelt_out(to_mim(model, {.protocol = chosen}));
}

} // namespace

TEST_CASE("1049, 1042, 1043: empty texts, crossed orders, and what only an update keeps") {
    sample read(
        order +
        "#64=VERSIONED_ACTION_REQUEST('X',$,'why',$);#65=ACTION_REQUEST_SOLUTION(#60,#61);");
    CHECK(read.reported() == "");
    CHECK(read.at(60) == "Activity_method name='m' description='' purpose='p'");
    CHECK(read.at(61) ==
          "Work_request request_id='CR' version_id='A' description='what' purpose='why'");
    CHECK(read.at(64) == "Work_request request_id='X' version_id='' purpose='why'");
    CHECK(read.at(65) ==
          "Activity_method_assignment relation_type='' assigned_method=#60 associated_request=#61");
    CHECK_FALSE(has(spelt_out(to_mim(read.arm)), "_ATTRIBUTE"));
    read.arm[read.ref<arm::Work_order>(62)].name = "CO-2";
    (void)update(read.file, read.arm);
    CHECK(read.file.text(62) == "ACTION_DIRECTIVE('CO-2','','thought','note',(#61))");
    read.arm[read.ref<arm::Work_order>(62)].in_response_to.clear();
    CHECK(support::refused(read.arm) == "aggregate-size");
}

TEST_CASE("1047: a bare action is no activity, and links to it are noted") {
    const sample read(
        order +
        "#70=ACTION('a',$,#60);#71=ACTION_RELATIONSHIP('r',$,#63,#70);#72=ACTION_PROPERTY('p','',#70);");
    CHECK(read.types_at({70, 71, 72}) == "- - -");
    CHECK(read.reported() == "note #71, note #72");
}

TEST_CASE("1047, 1042: AP203 tells a role by its entity") {
    sample read(support::one_part + order +
                "#70=CHANGE(#63,(#12));#71=START_WORK(#63,(#12));#72=START_REQUEST(#61,(#12));");
    CHECK(read.at(70) ==
          "Applied_activity_assignment assigned_activity=#63 items=(#12) role='change'");
    CHECK(read.at(71).ends_with("role='start work'"));
    const std::string text = written(read.arm, protocols::ap203);
    CHECK((has(text, "\nCHANGE(DIRECTED_ACTION(") && has(text, "\nSTART_WORK(") &&
           has(text, "\nCHANGE_REQUEST(")));
    const std::string later = written(read.arm, protocols::ap214);
    CHECK(has(later, "OBJECT_ROLE('start work','activity element')"));
    CHECK(has(later, "ROLE_ASSOCIATION(OBJECT_ROLE('scope',$),APPLIED_ACTION_REQUEST_ASSIGNMENT("));

    for (const char* role : {"input", ""}) {
        plm_model other = read.arm;
        other[read.ref<arm::Applied_activity_assignment>(70)].role = role;
        CHECK(has(support::refused(other, {.protocol = protocols::ap203}), "not-in-protocol"));
    }
    read.arm[read.ref<arm::Applied_activity_assignment>(70)].role = "start work";
    read.arm[read.ref<arm::Applied_activity_assignment>(71)].role = "output";
    (void)update(read.file, read.arm);
    CHECK(read.file.text(71) == "APPLIED_ACTION_ASSIGNMENT(#63,(#12))");
    CHECK(read.file.text(72) == "START_REQUEST(#61,(#12))");

    CHECK(sample(support::one_part + order +
                 "#70=CHANGE(#63,(#12));#71=OBJECT_ROLE('output',$);#72=ROLE_ASSOCIATION(#71,#70);")
              .at(70)
              .ends_with("role='output'"));
}

TEST_CASE("1061, 1064: the roles of their own dates are used up, and no others") {
    const sample read(
        trolley +
        R"(#60=ORGANIZATION($,'o',$);#61=ORGANIZATIONAL_PROJECT('p',$,(#60));#62=EVENT_OCCURRENCE('e','',$);
#63=DATE_ROLE('planned start');#64=APPLIED_DATE_ASSIGNMENT(#50,#63,(#61,#62));
#65=DATE_ROLE('planned start date');#66=APPLIED_DATE_ASSIGNMENT(#51,#65,(#62));
#67=EVENT_OCCURRENCE_ROLE('actual end',$);#68=APPLIED_EVENT_OCCURRENCE_ASSIGNMENT(#62,#67,(#61));)");
    CHECK(read.at(61) ==
          "Project id='' name='p' responsible_organizations=(#60) planned_start_date=#50");
    CHECK(read.at(62) == "Event id='e' name='' planned_start_date=#51");
    CHECK(read.at(64).ends_with("items=(#62)"));
    CHECK(read.types_at({66, 68}) == "- Event_assignment");
    CHECK(labels(sample(support::data_of(read.file) + "#70=APPLIED_DATE_ASSIGNMENT(#51,#63,(#61));")
                     .arm.diagnostics()) == "several-values");
}

TEST_CASE("1064, 1065: a duration is of time, and a number of a property stays one") {
    const std::string second = "#1=(NAMED_UNIT(*)SI_UNIT($,.SECOND.)TIME_UNIT());";
    CHECK(sample(second + "#2=TIME_MEASURE_WITH_UNIT(TIME_MEASURE(1.),#1);").types_at({2}) ==
          "Duration");
    CHECK(
        sample(
            second +
            "#2=(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(TIME_MEASURE(1.),#1)REPRESENTATION_ITEM('')TIME_MEASURE_WITH_UNIT());"
            "#3=REPRESENTATION_CONTEXT('','');#4=REPRESENTATION('',(#2),#3);")
            .types_at({2}) == "Numerical_item_with_unit");
    CHECK(
        sample(
            "#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));#2=TIME_MEASURE_WITH_UNIT(TIME_MEASURE(1.),#1);")
            .broken_rules() == "error Duration.WR1 #2");
    CHECK(sample("#1=TIME_INTERVAL_WITH_BOUNDS('t','',$,$,$,$);").broken_rules() ==
          "error Time_interval_with_bounds.WR2 #1");
    CHECK(
        sample(
            trolley +
            "#60=(NAMED_UNIT(*)SI_UNIT($,.SECOND.)TIME_UNIT());#61=TIME_MEASURE_WITH_UNIT(TIME_MEASURE(1.),#60);#62=TIME_INTERVAL_WITH_BOUNDS('t','',$,#50,#51,#61);")
            .broken_rules() == "error Time_interval_with_bounds.WR1 #62");
    CHECK(sample("#1=TIME_INTERVAL_ROLE('r',$);").at(1) ==
          "Time_interval_role name='r' description=''");
}

TEST_CASE("1044: names cross, and a shared kind is changed for one certificate alone") {
    sample read(
        "#1=CERTIFICATION_TYPE('k');#2=CERTIFICATION('a','why',#1);#3=CERTIFICATION('b','',#1);");
    CHECK(read.at(2) + ' ' + read.at(3) ==
          "Certification name='a' description='why' kind='k' Certification name='b' kind='k'");
    read.arm[read.ref<arm::Certification>(2)].kind = "other";
    (void)update(read.file, read.arm);
    CHECK(support::spelt_out(read.file, 3) == "CERTIFICATION('b','',CERTIFICATION_TYPE('k'))");
}

TEST_CASE("1060, 1056: a blank market is none, and the subtypes of AP214 are read") {
    sample read(
        trolley +
        "#60=PRODUCT_CLASS('K','class',$,#39,'other',$);#61=PRODUCT_IDENTIFICATION('I','i',$,#60,$,'other',$);#62=CONFIGURATION_DESIGN(#41,#14);");
    CHECK(read.types_at({39}) == "-");
    CHECK(
        read.at(60) + ' ' + read.at(61) ==
        "Product_concept id='K' name='class' Product_configuration id='I' name='i' item_context=#60");
    CHECK(labels(read.arm.diagnostics()) == "left-out"); // Their second names.
    CHECK(read.broken_rules() == "warning Product_configuration.corresponding_design #62");
    CHECK(support::refused(read.arm, {.protocol = protocols::ap203}) ==
          "not-in-protocol"); // A view as the design.
    read.arm[read.ref<arm::Product_concept>(40)].target_market = read.arm.add(arm::Market{"shops"});
    CHECK(update(read.file, read.arm).changed == std::vector<instance_id>{40});
    CHECK(
        support::spelt_out(read.file, 40) ==
        "PRODUCT_CONCEPT('T','',$,PRODUCT_CONCEPT_CONTEXT('shops',APPLICATION_CONTEXT('product data management'),''))");
    CHECK(sample(trolley +
                 "#60=PRODUCT_CONCEPT('T','',$,#39);#61=CONFIGURATION_ITEM('D','',$,#40,$);")
              .broken_rules() == "error Product_concept.UR1 #60");
}

TEST_CASE("1057: the end comes first, except in AP203") {
    const std::string times =
        trolley +
        R"(#52=COORDINATED_UNIVERSAL_TIME_OFFSET(0,$,.AHEAD.);#53=LOCAL_TIME(0,$,$,#52);#54=DATE_AND_TIME(#50,#53);
#60=DATED_EFFECTIVITY('E',#54,$);#61=(CONFIGURATION_EFFECTIVITY(#42)DATED_EFFECTIVITY(#54,$)EFFECTIVITY('F')PRODUCT_DEFINITION_EFFECTIVITY(#30));)";
    const sample later(times);
    CHECK(later.at(60) == "Dated_effectivity id='E' name='' end_bound=#54");
    CHECK(support::refused(later.arm, {.protocol = protocols::ap242}) == "");
    CHECK(has(support::refused(later.arm, {.protocol = protocols::ap214}),
              "not-in-protocol")); // It needs a start.

    mim::model file = support::file_of(times, "CONFIG_CONTROL_DESIGN");
    plm_model model = to_arm<plm>(file);
    for (arm::Dated_effectivity& range : model.all<arm::Dated_effectivity>())
        CHECK((range.start_bound && !range.end_bound));
    CHECK(view_of<plm>(file)[60]
              .get<mim::dated_effectivity, "effectivity_start_date">()
              .target()
              .id() == 54);
    CHECK(has(written(model, protocols::ap214), "DATED_EFFECTIVITY('E',$,DATE_AND_TIME("));
    CHECK(has(written(model, protocols::ap203), ".AHEAD.))),$)EFFECTIVITY('F')"));

    model.all<arm::Dated_effectivity>().begin()->end_bound =
        add_date_time(model, std::chrono::sys_days(std::chrono::year(2027) / 1 / 1));
    (void)update(file, model);
    CHECK(file.text(60).starts_with("DATED_EFFECTIVITY('E',#54,#"));
    model.all<arm::Dated_effectivity>().begin()->end_bound =
        add_date(model, std::chrono::year(2027) / 1 / 1);
    CHECK(labels(refusal([&] { (void)update(file, model); })) ==
          "not-in-protocol"); // AP203 needs a time.
}

TEST_CASE("1057, 1059: rules, the order of a relationship's ends, and what is not mapped") {
    CHECK(sample(trolley + "#60=DATED_EFFECTIVITY('E',#50,#51);").broken_rules() ==
          "warning Dated_effectivity.IP1 #60");
    CHECK(sample(trolley + "#60=DATED_EFFECTIVITY('E',#50,#50);#61=DATED_EFFECTIVITY('E',$,$);")
              .broken_rules() == "error Dated_effectivity.WR1 #61");
    const sample read(
        trolley +
        R"(#60=EFFECTIVITY('a');#61=PRODUCT_DEFINITION_EFFECTIVITY('b',#30);#62=EFFECTIVITY_RELATIONSHIP('r',$,#60,#61);
#63=APPLIED_INEFFECTIVITY_ASSIGNMENT(#60,(#12));#64=APPLIED_EFFECTIVITY_ASSIGNMENT(#60,(#12,#64));)");
    CHECK(read.at(62).ends_with("relating_effectivity=#61 related_effectivity=#60"));
    CHECK(read.types_at({61, 63}) == "Effectivity -");
    CHECK(read.reported() == "note #61"); // Its usage has no place.
    CHECK(read.at(64) == "Effectivity_assignment assigned_effectivity=#60 role='' items=(#12,#64)");
    CHECK_FALSE(to_string(read.arm, read.ref<arm::Effectivity_assignment>(64)).empty());
    CHECK(differences(read.arm, read.arm).empty());
}

TEST_CASE("1058: a shared domain is written once for each usage, and once for its assignments") {
    sample read(trolley);
    plm_model& model = read.arm;
    const auto domain =
        model.add(arm::Serial_effectivity{.id = "E", .name = "early", .start_id = "1"});
    for (const instance_id usage : {30U, 31U})
        model.add(arm::Item_usage_effectivity{domain, read.ref<arm::Next_assembly_usage>(usage),
                                              read.ref<arm::Item_design_association>(42)});
    const auto approval = approve(model, domain, {"Works"}, std::chrono::year(2026) / 1 / 1);
    model.add(arm::Effectivity_assignment{domain, "actual", {read.ref<arm::Part_version>(22)}});
    const std::string whole = spelt_out(to_mim(model));
    CHECK(has(whole, "APPLIED_EFFECTIVITY_ASSIGNMENT(SERIAL_NUMBERED_EFFECTIVITY('E','1',$),"));

    CHECK(update(read.file, model).changed.empty());
    CHECK(model.refs<arm::Serial_effectivity>().size() == 3);
    for (const auto copy : model.refs<arm::Serial_effectivity>()) {
        CHECK(model[copy].name == "early");
        CHECK(assigned_to<arm::Approval>(model, copy) == std::vector{approval});
    }
    CHECK(validate<plm>(read.file).empty());

    // Without its usage, a domain stays as an effectivity of its own.
    const auto first = model.refs<arm::Item_usage_effectivity>()[0];
    const instance_id id = model.origin(first).value().instance;
    model.erase(first);
    (void)update(read.file, model);
    CHECK(read.file.text(id) == "SERIAL_NUMBERED_EFFECTIVITY('E','1',$)");
}

TEST_CASE("1058: a file that assigns a configuration's effectivity is faulty, and left as it is") {
    sample read(
        trolley +
        "#60=CONFIGURATION_EFFECTIVITY('E',#30,#42);#61=APPLIED_EFFECTIVITY_ASSIGNMENT(#60,(#12));");
    CHECK(read.broken_rules() == "error product_definition_effectivity.WR1 #60");
    CHECK(update(read.file, read.arm).added.empty());
}

TEST_CASE("1020: AP203 links the views of a supplied part, which stay objects") {
    const std::string supplied =
        support::one_part +
        R"(#20=PRODUCT('S','',$,(#2));#22=PRODUCT_DEFINITION_FORMATION('A',$,#20);#24=PRODUCT_DEFINITION('v',$,#22,#13);
#60=SUPPLIED_PART_RELATIONSHIP('1','any','d',#14,#24);#61=CERTIFICATION_TYPE('part_supplier');#62=CERTIFICATION('c','',#61);#63=CC_DESIGN_CERTIFICATION(#62,(#60));)";
    sample read(supplied);
    CHECK(
        read.at(60) ==
        "Supplied_part_relationship relation_type='supplied item' description='d' relating_version=#12 related_version=#22");
    CHECK(read.types_at({14, 24, 63}) ==
          "Part_view_definition Part_view_definition Certification_assignment");
    CHECK(sample(supplied, support::reading::strict).types_at({60}) ==
          "View_definition_relationship");
    CHECK(has(written(read.arm, protocols::ap203),
              "SUPPLIED_PART_RELATIONSHIP('','supplied item','d',PRODUCT_DEFINITION('v',"));
    CHECK(has(written(read.arm, protocols::ap214),
              "PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','supplied item','d',"));

    plm_model twice = read.arm;
    twice.add(twice.read(read.ref<arm::Part_view_definition>(24)));
    CHECK(support::refused(twice, {.protocol = protocols::ap203}) == "not-in-protocol");
    CHECK(to_arm<plm>(to_mim(twice, {.protocol = protocols::ap203, .leave_out = true}))
              .refs<arm::Supplied_part_relationship>()
              .empty());

    auto& link = read.arm[read.ref<arm::Supplied_part_relationship>(60)];
    std::swap(link.relating_version, link.related_version);
    (void)update(read.file, read.arm);
    CHECK(read.file.text(60) == "SUPPLIED_PART_RELATIONSHIP('1','any','d',#24,#14)");
    erase_with_dependents(read.arm, read.ref<arm::Supplied_part_relationship>(60));
    CHECK(update(read.file, read.arm).removed == std::vector<instance_id>{60, 63});
}

TEST_CASE("1020, 1046, 1061: the rules on links") {
    const auto broken = [](const std::string& more) {
        return sample(trolley + more).broken_rules();
    };
    const auto versions = [](const char* id, const char* type, const char* ends) {
        return std::string(id) + "=PRODUCT_DEFINITION_FORMATION_RELATIONSHIP('','" + type + "',$," +
               ends + ");";
    };
    CHECK(broken(versions("#60", "x", "#12,#12")) == "error Product_version_relationship.WR1 #60");
    CHECK(broken(versions("#60", "sequence", "#12,#22") + versions("#61", "sequence", "#22,#12")) ==
          "warning Product_version_relationship.SEQUENCE #61");
    CHECK(broken(versions("#60", "sequence", "#12,#22") + versions("#61", "sequence", "#12,#22")) ==
          "warning Product_version_relationship.SEQUENCE #61");
    CHECK(broken("#60=ALTERNATE_PRODUCT_RELATIONSHIP('',$,#10,#10,'');") ==
          "error Alternate_product_relationship.WR1 #60");
    CHECK(
        broken(
            "#60=ALTERNATE_PRODUCT_RELATIONSHIP('',$,#10,#20,'');#61=ALTERNATE_PRODUCT_RELATIONSHIP('',$,#10,#20,'');") ==
        "error Alternate_product_relationship.UR1 #61");
    CHECK(broken("#60=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#30,#30);") ==
          "error Assembly_relationship_substitution.WR2 #60");
    CHECK(
        broken(
            "#59=PRODUCT_DEFINITION('w',$,#22,#13);#60=NEXT_ASSEMBLY_USAGE_OCCURRENCE('3','',$,#24,#59,$);#61=ASSEMBLY_COMPONENT_USAGE_SUBSTITUTE('',$,#30,#60);") ==
        "error Assembly_relationship_substitution.WR1 #61");
    CHECK(
        broken(
            "#60=ORGANIZATION($,'o',$);#61=ORGANIZATIONAL_PROJECT('p',$,(#60));#62=ORGANIZATIONAL_PROJECT_RELATIONSHIP('r',$,#61,#61);") ==
        "warning Project_relationship.IP1 #62");
    CHECK(
        broken(
            "#60=CONFIGURATION_EFFECTIVITY('E',#30,#42);#61=CONFIGURATION_EFFECTIVITY('E',#30,#42);") ==
        "error configuration_effectivity.UR1 #61");
}

TEST_CASE("1042: the role that AP214 demands goes with its assignment") {
    sample read(
        trolley + order +
        "#64=APPLIED_ACTION_REQUEST_ASSIGNMENT(#61,(#12));#65=OBJECT_ROLE('scope',$);#66=ROLE_ASSOCIATION(#65,#64);");
    CHECK(read.reported() == "");
    read.arm.erase(read.ref<arm::Affected_items_assignment>(64));
    (void)update(read.file, read.arm);
    CHECK_FALSE(read.file.contains(66));
}

TEST_CASE("1057: a bound that the ARM cannot hold is never opened in silence") {
    sample read(trolley +
                R"(#52=COORDINATED_UNIVERSAL_TIME_OFFSET(2,$,.AHEAD.);#53=LOCAL_TIME(12,$,$,#52);
#60=(CONFIGURATION_EFFECTIVITY(#42)DATED_EFFECTIVITY(#53,#50)EFFECTIVITY('E')PRODUCT_DEFINITION_EFFECTIVITY(#30));
#61=SERIAL_NUMBERED_EFFECTIVITY('S','10','9');)");
    std::string rules;
    for (const diagnostic& finding : validate(read.arm))
        rules += finding.rule + ' ';
    CHECK(rules == "Dated_effectivity.BOUND Serial_effectivity.ORDER ");
    arm::Item_usage_effectivity second = read.arm[read.arm.refs<arm::Item_usage_effectivity>()[0]];
    second.item_usage_relationship = read.ref<arm::Next_assembly_usage>(31);
    read.arm.add(second);
    CHECK(labels(refusal([&] { (void)update(read.file, read.arm); })) == "contradiction");
}

TEST_CASE("1024, 1124: who wins an instance") {
    plm_model mail;
    const auto envelope = add_envelope(mail, {.id = "E"});
    mail.add(arm::Product_relationship{
        "wrapping", {}, mail.add(arm::Product{"a"}), mail.add(arm::Product{"b"})});
    const plm_model back = to_arm<plm>(to_mim(mail));
    CHECK(back.diagnostics().empty());
    CHECK(back.refs<arm::Product_relationship>().size() == 1);
    CHECK(read_envelope(back, back.refs<arm::Envelope>()[0]).message_id == mail[envelope].id);
    CHECK(has(support::refused(mail, {.protocol = protocols::ap214}), "not-in-protocol"));

    const sample read(
        support::one_part +
        R"(#20=PRODUCT('D','',$,(#2));#21=PRODUCT_RELATED_PRODUCT_CATEGORY('document',$,(#20));#22=PRODUCT_DEFINITION_FORMATION('1',$,#20);
#23=PRODUCT_DEFINITION_CONTEXT('digital document definition',#1,'');#24=PRODUCT_DEFINITION('en',$,#22,#23);#25=PRODUCT_DEFINITION('fr',$,#22,#23);
#30=PRODUCT_DEFINITION_RELATIONSHIP('','copy',$,#24,#25);#31=PRODUCT_DEFINITION_RELATIONSHIP('','',$,#14,#25);#32=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#24,#25,$);
#40=DOCUMENT_TYPE('');#41=DOCUMENT('a','',$,#40);#42=DOCUMENT('b','',$,#40);#43=DOCUMENT_RELATIONSHIP('','',#41,#42);)");
    CHECK(read.types_at({30, 31, 32, 43}) ==
          "Document_definition_relationship View_definition_relationship Next_assembly_usage -");
    CHECK(read.reported() == "note #43");
}

} // namespace life_cycle_test
