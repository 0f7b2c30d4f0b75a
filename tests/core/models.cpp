// The ARM container, typed access to the MIM, refusals of invalid models, and explanations.
#include "support/files.hpp"
#include "support/pdm.hpp"

#include <doctest/doctest.h>

#include <limits>

namespace {

using namespace stepmap;
using support::labels;
using support::pdm;
using support::refusal;

constexpr const char* small_mail = "#1=APPLICATION_CONTEXT('a');\n"
                                   "#2=PRODUCT_CONTEXT('',#1,'envelope');\n"
                                   "#3=ENVELOPE('outer',$,'E1','',$,(#2));\n"
                                   "#4=PRODUCT_RELATED_PRODUCT_CATEGORY('envelope',$,(#3));\n"
                                   "#5=STRUCTURED_MESSAGE('M1','t',$,(#2));\n"
                                   "#6=PRODUCT_RELATED_PRODUCT_CATEGORY('message',$,(#5));\n"
                                   "#7=PRODUCT_RELATIONSHIP('','w',$,#3,#5);\n"
                                   "#8=CARTESIAN_POINT('',(0.,0.,0.));\n"
                                   "#9=ORDINAL_DATE(2020,7);\n"
                                   "#10=DATE_ROLE('r');\n"
                                   "#11=APPLIED_DATE_ASSIGNMENT(#9,#10,(#3));\n";

TEST_CASE("objects and references stay valid as a model grows, and in its copies") {
    support::model model;
    const auto first = model.add(arm::Organization{.name = "first"});
    const arm::Organization* address = &model[first];
    for (const arm::Organization& listed : model.all<arm::Organization>())
        for (int count = 0; count < 1000; ++count)
            model.add(listed);
    CHECK(&model[first] == address);
    CHECK(model.size() == 1001);

    support::model copy = model;
    copy[first].name = "changed";
    CHECK(model[first].name == "first");
    const support::model moved = std::move(copy);
    CHECK(moved[first].name == "changed");
}

TEST_CASE("a null or erased reference is detected, and its key is not given again") {
    support::model model;
    const auto gone = model.add(arm::Organization{});
    model.erase(gone);
    CHECK(model.add(arm::Organization{}) != gone);
    CHECK_FALSE(model.contains(gone));
    CHECK(labels(refusal([&] { (void)model[gone]; })) == "no-such-object");
    CHECK(labels(refusal([&] { model.erase(gone); })) == "no-such-object");
    CHECK(labels(refusal([&] { (void)model[arm::ref<arm::Person>()]; })) == "null-reference");
    CHECK(model.refs<arm::Organization>().size() == 1);
}

TEST_CASE("a model outlives its file, and remembers where each object came from") {
    const support::model model = to_arm<pdm>(support::file_of(small_mail));
    const auto envelope = model.refs<arm::Envelope>()[0];
    CHECK(model[envelope].id == "E1");
    CHECK(model.origin(envelope) == arm::origin{3});
}

TEST_CASE("a model that would give an invalid file is refused with the object and the reason") {
    support::model model;
    const auto envelope = model.add(arm::Envelope{.id = "E"});
    const auto day = model.add(arm::Calendar_date{2024, 2, 29});
    const auto dated = model.add(arm::Date_or_date_time_assignment{day, "sent", {envelope}});
    REQUIRE(validate(model).empty());
    arm::any_ref culprit = dated;
    std::string label;
    SUBCASE("31 February") {
        model[day].day_component = 31;
        culprit = day;
        label = "calendar_date.WR1";
    }
    SUBCASE("no items") {
        model[dated].items.clear();
        label = "aggregate-size";
    }
    SUBCASE("an item twice") {
        model[dated].items.emplace_back(envelope);
        label = "duplicate-member";
    }
    SUBCASE("a missing reference") {
        model[dated].assigned_date = {};
        label = "missing-value";
    }
    SUBCASE("an erased object") {
        model.erase(envelope);
        label = "dangling-reference";
    }
    SUBCASE("a key of the wrong type") {
        model[dated].assigned_date = arm::ref<arm::Calendar_date>(envelope.key());
        label = "wrong-type";
    }
    SUBCASE("bytes that are not UTF-8") {
        model[dated].role = "\xFF";
        label = "invalid-text";
    }
    SUBCASE("not a number") {
        culprit = model.add(arm::Derived_unit_element{model.add(arm::Unit{}),
                                                      std::numeric_limits<double>::quiet_NaN()});
        label = "invalid-number";
    }
    SUBCASE("an abstract entity") {
        culprit = model.add(arm::File{});
        label = "abstract-entity";
    }
    SUBCASE("a context that no view uses") {
        culprit = model.add(arm::View_definition_context{"design"});
        label = "View_definition_context.WR1";
    }
    const auto findings = refusal([&] { (void)to_mim(model); });
    REQUIRE(labels(findings) == label);
    CHECK(findings[0].object == culprit.key());
    CHECK(findings[0].message.find(model.type_name(culprit)) != std::string::npos);
}

TEST_CASE("units that are defined through each other alone are refused, not lost") {
    support::model model;
    const auto unit = model.add(arm::Conversion_based_unit{.name = "loop"});
    model[unit].conversion_factor = model.add(arm::Value_with_unit{unit, {"ratio_measure", 2.0}});
    CHECK(labels(validate(model)) == "unused-object unused-object");
}

TEST_CASE("to_mim takes its header and defaults from the caller, and can name the objects") {
    support::model model;
    model.add(arm::Product{.id = "P*/1"});
    const to_mim_options options{.header = {.name = "p.stp"},
                                 .defaults = {{"product_context.discipline_type", "l'eau"},
                                              {"application_context.application", "wiring"}},
                                 .comments = true};
    const mim::model file = to_mim(model, options);
    CHECK(file.header().name == "p.stp");
    CHECK(file.header().schemas == std::vector<std::string>{"PRODUCT_IDENTIFICATION_MIM"});
    CHECK(support::data_of(file) == "/* Product 1 'P?/1' */\n"
                                    "#1=PRODUCT('P*/1','',$,(#3));\n"
                                    "#2=APPLICATION_CONTEXT('wiring');\n"
                                    "#3=PRODUCT_CONTEXT('',#2,'l''eau');\n");
    CHECK(p21::write_string(to_mim(model, options)) == p21::write_string(file));
}

TEST_CASE("a view addresses an attribute by the entity that declares it") {
    mim::model file = support::file_of(small_mail);
    const mim::view instances = view_of<pdm>(file);
    const mim::instance envelope = instances[3];
    CHECK(envelope.is<mim::product>());
    CHECK(envelope.is<mim::date_item>());
    CHECK_FALSE(envelope.is<mim::structured_message>());
    CHECK(envelope.get<mim::characterized_object, "name">().text() == "outer");
    CHECK(envelope.get<mim::product, "id">().text() == "E1");
    CHECK_FALSE(envelope.get<mim::product, "description">().is_set());
    CHECK(envelope.get<mim::product, "frame_of_reference">().targets().at(0).id() == 2);
    CHECK(envelope.used_in<mim::product_relationship, "relating_product">().at(0).id() == 7);
    CHECK(instances[9].get<mim::date, "year_component">().integer() == 2020);
    CHECK(instances.all<mim::product>().size() == 2);
    CHECK_FALSE(instances[99].get<mim::approval, "status">().target());
    CHECK(labels(refusal([&] { (void)instances.with<mim::product, "id">(8, "x"); })) ==
          "no-such-attribute");
    file.replace(3, instances.with<mim::product, "name">(3, "ask"));
    CHECK(file.text(3) == "ENVELOPE('outer',$,'E1','ask',$,(#2))");
}

TEST_CASE("explain gives the instances behind each attribute") {
    const mim::model file = support::file_of(small_mail);
    const support::model model = to_arm<pdm>(file);
    const explanation told = explain(file, model, model.refs<arm::Envelope>()[0]);
    REQUIRE(told.paths.size() == 4);
    CHECK(told.paths[0].instances == std::vector<instance_id>{3, 4});
    CHECK(told.paths[3].subject == "Envelope.wrapping");
    CHECK(told.paths[3].path.starts_with("envelope <= product product <- product_relationship"));
    CHECK(told.paths[3].instances == std::vector<instance_id>{3, 7, 5});
}

TEST_CASE("explain gives the step at which an instance failed to be mapped") {
    const mim::model file = support::file_of(small_mail);
    const explanation told = explain<pdm>(file, 11);
    CHECK(told.verdict.starts_with("It is not mapped"));
    REQUIRE(told.paths.size() > 1);
    CHECK(told.paths[1].subject == "Date_or_date_time_assignment.assigned_date");
    CHECK(told.paths[1].failure == "at #9 ordinal_date, which is no calendar_date");
    CHECK(explain<pdm>(file, 7).verdict == "It lies on a path of Envelope 1 'E1'.");
    CHECK(explain<pdm>(file, 8).paths.empty());
    CHECK(labels(refusal([&] { (void)explain<pdm>(file, 99); })) == "no-such-instance");
}

TEST_CASE("a reference that no module of the schema allows points to arm_selects") {
    support::model model;
    const auto zone = model.add(arm::Time_offset{});
    const auto approval = model.add(arm::Approval{model.add(arm::Approval_status{"ok"})});
    model.add(arm::Approval_assignment{approval, {arm::approval_item(zone.key())}});
    const auto findings = refusal([&] { (void)to_mim(model); });
    REQUIRE(labels(findings) == "wrong-type");
    CHECK(findings[0].message.ends_with(
        "no module of this schema adds its entity to approval_item; is an "
        "arm::based_on missing from a module's arm_selects?"));
}

} // namespace
