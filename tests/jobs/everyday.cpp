// Finding one's way, properties, releasing, sending and printing.
#include "jobs/shop.hpp"

#include <doctest/doctest.h>

#include <set>
#include <unordered_set>

namespace jobs_test {

using namespace std::chrono_literals;

TEST_CASE("a product, a version and a view are found from each other, and from a usage") {
    plm_model model = to_arm<plm>(sample_file("gearbox.stp"));
    const auto shaft = find_part(model, "A-100");
    CHECK(version_of(model, shaft).id == "C");
    CHECK(product_of(model, part_view_of(model, shaft)) == shaft);
    const auto usage =
        arm::lookup(model).users_of<arm::Next_assembly_usage>(part_view_of(model, shaft))[0];
    CHECK(product_of(model, usage).name == "Shaft");
    CHECK(part_view_of(model, usage) == part_view_of(model, shaft));

    CHECK(refused(model, [&] { (void)find_part(model, "D-100"); }) == "not-found");
    CHECK(refused(model, [&] { (void)product_of(model, {}); }) == "null-reference");
    CHECK(refused(model, [&] { (void)product_of(model, model.refs<arm::Person>()[0]); }) ==
          "wrong-object-type");
    const auto next = model.add(arm::Part_version{.id = "D", .of_product = shaft});
    CHECK(refused(model, [&] { (void)version_of(model, shaft); }) == "ambiguous");
    CHECK(refused(model, [&] { (void)part_view_of(model, next); }) == "not-found");
    model.add(arm::Part{.id = "A-100"});
    CHECK(refused(model, [&] { (void)find_part(model, "A-100"); }) == "ambiguous");
    CHECK(find_parts(model, "A-100").size() == 2);
    model.erase(shaft);
    CHECK(refused(model, [&] { (void)product_of(model, next); }) == "dangling-reference");
}

TEST_CASE("what is assigned is found with an index and without, and a misspelt name is an error") {
    const plm_model model = to_arm<plm>(sample_file("gearbox.stp"));
    const arm::usage_index index(model);
    const auto version = version_of(model, find_part(model, "G-1"));
    for (const arm::lookup& in : {arm::lookup(model), arm::lookup(index)}) {
        const auto approvals = assigned_to<arm::Approval>(in, version);
        REQUIRE(approvals.size() == 1);
        CHECK(model[approvals[0]].purpose == "release for production");
        CHECK(assigned_to<arm::Approval_assignment>(in, version).size() == 1);
        CHECK(assigned_to<arm::Product_version>(in, version)
                  .empty()); // Not the other items of its creator.
        CHECK(refused(model, [&] {
                  (void)in.users_of<arm::Approval_assignment>(version, "itmes");
              }) == "no-such-attribute");
    }
    CHECK(refused(model, [&] {
              (void)index.users_of<arm::Approval_assignment>(version, "itmes");
          }) == "no-such-attribute");
    CHECK(refused(model, [&] { (void)model.derived(version, "library_tpye"); }) ==
          "no-such-attribute");
    CHECK_FALSE(model.derived(version, "library_type"));
}

TEST_CASE_TEMPLATE("a property is written as CAD systems write a user-defined attribute", Schema,
                   plm, support::pdm) {
    part_in<Schema> part(ap214);
    set_property(part.model, part.shaft, "finish", "anodised");
    set_property(part.model, part.shaft, "mass", 2.5, units::kilogram);
    set_property(part.model, part.shaft, "width", 2, units::inch);
    set_property(part.model, part.shaft, "holes", 4);
    set_property(part.model, part.shaft, "ratio", 0.5);
    set_property(part.model, part.shaft, "spare", true);
    const std::string text = part.written();
    CHECK(has(
        text,
        "GENERAL_PROPERTY_ASSOCIATION('',$,GENERAL_PROPERTY('','finish',$),PROPERTY_DEFINITION('finish',$,"));
    CHECK(has(
        text,
        "REPRESENTATION('',(DESCRIPTIVE_REPRESENTATION_ITEM('finish','anodised')),REPRESENTATION_CONTEXT('',''))"));
    CHECK(has(
        text,
        "MEASURE_REPRESENTATION_ITEM('mass',MASS_MEASURE(2.5),(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.)))"));
    CHECK(has(text, "(LENGTH_MEASURE(25.4),(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.)))"));
    CHECK(has(text, "VALUE_REPRESENTATION_ITEM('holes',COUNT_MEASURE(4.))"));
    CHECK(has(text, "DESCRIPTIVE_REPRESENTATION_ITEM('spare','TRUE')"));

    const auto again = to_arm<Schema>(part.file);
    const view shaft = view_named(again, "A-1");
    CHECK(
        lines_of(properties_of(again, shaft)) ==
        "finish = anodised\nmass = 2.5 kilogram\nwidth = 2 inch\nholes = 4\nratio = 0.5\nspare = TRUE");
    CHECK(property_of(again, shaft, "width")->in(units::millimetre) == 50.8);
    CHECK(property_of(again, shaft, "holes")->integer() == 4);
    CHECK(property_of(again, shaft, "spare")->truth() == true);
    CHECK_FALSE(property_of(again, shaft, "colour"));
    CHECK(refused(again, [&] { (void)property_of(again, shaft, "mass")->in(units::metre); }) ==
          "wrong-unit");

    for (const char* name : {"finish", "mass", "width", "holes", "ratio", "spare"})
        CHECK(remove_property(part.model, part.shaft, name));
    CHECK_FALSE(remove_property(part.model, part.shaft, "finish"));
    CHECK(part.written() == "");
    CHECK(support::data_of(part.file) == support::one_part);
}

TEST_CASE("AP242 has items of its own for plain values, and AP203 has none for any") {
    part_in part(ap242);
    set_property(part.model, part.shaft, "holes", 4);
    set_property(part.model, part.shaft, "spare", false);
    set_property(part.model, part.shaft, "load", 3, units::kilonewton);
    const std::string text = part.written();
    CHECK(has(text, "INTEGER_REPRESENTATION_ITEM('holes',4"));
    CHECK(has(text, "BOOLEAN_REPRESENTATION_ITEM('spare',.F.)"));
    CHECK(has(text, "FORCE_MEASURE(3.)"));
    part_in old(ap203);
    CHECK(refused(old.model, [&] { set_property(old.model, old.shaft, "finish", "x"); }) ==
          "not-in-protocol");
}

TEST_CASE("each common unit is written for each protocol, and read back as itself") {
    for (const char* schema : {ap214, ap242, "AP239_PRODUCT_LIFE_CYCLE_SUPPORT_MIM_LF"}) {
        part_in part(schema);
        for (int unit = 0; unit <= static_cast<int>(units::piece); ++unit)
            set_property(part.model, part.shaft, std::to_string(unit), 1.5,
                         static_cast<units::common>(unit));
        (void)part.written();
        const plm_model again = to_arm<plm>(part.file);
        const std::vector<property> all = properties_of(again, view_named(again, "A-1"));
        CHECK(all.size() == static_cast<std::size_t>(units::piece) + 1);
        for (const property& next : all)
            CHECK(next.value == quantity{1.5, static_cast<units::common>(std::stoi(next.name))});
    }
}

TEST_CASE("a property is changed where it stands, unless its value is shared") {
    const std::string finish =
        R"(#20=REPRESENTATION_CONTEXT('','');#21=DESCRIPTIVE_REPRESENTATION_ITEM('finish','raw');
#22=DESCRIPTIVE_REPRESENTATION_ITEM('colour','red');#23=REPRESENTATION('',(#21,#22),#20);
#24=PROPERTY_DEFINITION('looks',$,#14);#25=PROPERTY_DEFINITION_REPRESENTATION(#24,#23);)";
    part_in alone(ap214, finish);
    set_property(alone.model, alone.shaft, "finish", "anodised");
    CHECK(update(alone.file, alone.model).changed == std::vector<instance_id>{21});
    set_property(alone.model, alone.shaft, "colour", 3);
    CHECK(lines_of(properties_of(alone.model, alone.shaft)).ends_with(" = anodised\ncolour = 3"));
    CHECK(property_of(alone.model, alone.shaft, "finish") == "anodised");

    part_in shared(
        ap214,
        finish +
            "#30=PRODUCT_DEFINITION('w',$,#12,#31);#31=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'make');"
            "#32=PROPERTY_DEFINITION('looks',$,#30);#33=PROPERTY_DEFINITION_REPRESENTATION(#32,#23);");
    set_property(shared.model, shared.shaft, "finish", "anodised");
    (void)shared.written();
    CHECK(property_of(shared.model, shared.shaft, "finish") == "anodised");
    CHECK(lines_of(
              properties_of(shared.model, shared.model.refs<arm::Product_view_definition>()[1])) ==
          "finish = raw\ncolour = red");
}

TEST_CASE(
    "a mass, density or material in a CAD system's form has a plain name, and keeps its form") {
    mim::model file = sample_file("pump.stp");
    plm_model pump = to_arm<plm>(file);
    const view screw = view_named(pump, "S-6");
    const view cover = view_named(pump, "C-20");
    CHECK(property_of(pump, screw, "material") == "Steel");
    set_property(pump, screw, "material", "Brass");
    set_property(pump, screw, "density", 8.5, units::gram_per_cubic_centimetre);
    set_property(pump, cover, "mass", 900, units::gram);
    (void)update(file, pump);
    const bill_of_materials bill(pump);
    CHECK(bill.facts_of(screw).material == "Brass");
    CHECK(bill.facts_of(screw).density_kg_m3.value_or(0) == doctest::Approx(8500));
    CHECK(bill.facts_of(cover).mass_kg.value_or(0) == doctest::Approx(0.9));
    CHECK(pump.refs<arm::Applied_independent_property>().empty());
}

TEST_CASE("a property that cannot be is refused") {
    part_in part(ap214);
    const auto set = [&](arm::any_ref object, const char* name, const property_value& value) {
        return refused(part.model, [&] { set_property(part.model, object, name, value); });
    };
    CHECK(set({}, "a", 1) == "null-reference");
    CHECK(set(arm::any_ref(99), "a", 1) == "no-such-object");
    CHECK(set(find_part(part.model, "A-1"), "a", 1) == "wrong-object-type");
    CHECK(set(part.shaft, " ", 1) == "missing-value");
    CHECK(set(part.shaft, "my validation property", 1) == "missing-value");
    CHECK(refused(part.model, [] { (void)property_value(UINT64_MAX); }) == "number-out-of-range");
    CHECK(set(part.shaft, "a", HUGE_VAL) == "invalid-number");
    CHECK(set(part.shaft, "a", INT64_MAX) == "number-out-of-range");
}

TEST_CASE("a release takes the people, statuses and documents that the model has") {
    mim::model file = sample_file("gearbox.stp");
    plm_model model = to_arm<plm>(file);
    const auto version = version_of(model, find_part(model, "H-200"));
    const auto approval =
        approve(model, version, {"Example Gears", "Roe", "Richard"}, 2026y / 12 / 20);
    for (int times = 0; times < 2; ++times)
        attach_document(model, version, {.id = "D-100", .version = "2", .file = "a-100.pdf"});
    attach_document(model, version, {.id = "D-200", .file = "h.pdf", .location = "vault"});
    (void)update(file, model);
    CHECK(model.refs<arm::Person>().size() == 2);
    CHECK(model.refs<arm::Organization>().size() == 1);
    CHECK(model.refs<arm::Approval_status>().size() == 1);
    CHECK(model.refs<arm::Digital_file>().size() == 2);
    CHECK(assigned_to<arm::Approval>(model, version) == std::vector{approval});
    CHECK(assigned_to<arm::Document_assignment>(model, version).size() == 2);
    CHECK(to_string(model,
                    arm::lookup(model).users_of<arm::Approving_person_organization>(approval)[0])
              .ends_with("Richard Roe of Example Gears as approver on 2026-12-20"));

    CHECK(refused(model, [&] { approve(model, version, {"New", "Doe"}, 2026y / 2 / 30); }) ==
          "invalid-date");
    CHECK(refused(model, [&] { approve(model, version, {}, 2026y / 2 / 3); }) == "missing-value");
    CHECK(refused(model, [&] {
              approve(model, model.refs<arm::Calendar_date>()[0], {"New"}, 2026y / 2 / 3);
          }) == "wrong-object-type");
    CHECK(refused(model, [&] { attach_document(model, version, {}); }) == "missing-value");
}

TEST_CASE("AP203 takes an approval in its own spelling, and says what to do for the rest") {
    part_in part(ap203);
    approve(part.model, part.shaft, {"Works", "Doe"}, 2026y / 12 / 20);
    approve(part.model, part.shaft, {"Works", "Doe"}, std::chrono::sys_days(2026y / 12 / 21) + 9h);
    const std::string text = part.written();
    CHECK(has(text, "CC_DESIGN_APPROVAL("));
    CHECK(has(text, "APPROVAL_DATE_TIME(CALENDAR_DATE(2026,20,12),"));
    CHECK(has(text, "DATE_TIME_ROLE('sign_off_date')"));
    CHECK(refused(part.model, [&] {
              approve(part.model, find_part(part.model, "A-1"), {"Works"}, 2026y / 1 / 1);
          }) == "not-in-protocol");
    CHECK(refused(part.model, [&] { attach_document(part.model, part.shaft, {.id = "D"}); }) ==
          "not-in-protocol");
}

TEST_CASE("a letter comes through a file, and its contents are found again") {
    plm_model parts = to_arm<plm>(sample_file("gearbox.stp"));
    const std::vector<arm::any_ref> about{version_of(parts, find_part(parts, "A-100")),
                                          parts.add(arm::Part{.id = "A-100"})};
    plm_model outbox;
    const letter sent{.id = "E-1",
                      .sender = {"Gears", "Doe", "Jane"},
                      .recipients = {{"Pumps"}, {"Gears", "Roe"}},
                      .sent = zoned_moment{std::chrono::sys_days(2026y / 12 / 20) + 23h, 120min},
                      .purpose = "Quote",
                      .contents = contents_of(parts, about),
                      .acknowledge = acknowledgement::ask_read};
    add_envelope(outbox, sent);
    CHECK(outbox.refs<arm::Organization>().size() == 2);
    CHECK(refused(outbox, [&] { add_envelope(outbox, sent); }) == "repeated-envelope-id");
    CHECK(refused(outbox, [&] { add_envelope(outbox, {.id = "2", .recipients = {{}}}); }) ==
          "missing-value");
    CHECK(refused(outbox, [&] { add_envelope(outbox, {.id = "2", .acknowledge = "please"}); }) ==
          "unknown-acknowledge");

    const plm_model inbox = to_arm<plm>(to_mim(outbox, {.protocol = protocols::ap239}));
    const letter got = read_envelope(inbox, inbox.refs<arm::Envelope>()[0]);
    CHECK(acknowledgement::breaches(inbox).empty());
    CHECK((got.id == "E-1" && got.message_id == "E-1" && got.purpose == "Quote" &&
           got.acknowledge == sent.acknowledge));
    CHECK(
        (got.sender == sent.sender && got.recipients == sent.recipients && got.sent == sent.sent));
    CHECK((got.sent->day() == 2026y / 12 / 21));
    REQUIRE(got.contents.size() == 2);
    CHECK(got.contents[0].item_identifier + '|' + got.contents[0].item_type ==
          "A-100 rev C|Part_version");
    CHECK(got.contents[1].item_identifier == "A-100 (2)");
    CHECK(std::vector{find_content(parts, got.contents[0]), find_content(parts, got.contents[1])} ==
          about);
    CHECK_FALSE(find_content(parts, {"A-100", "No such entity"}));
}

TEST_CASE("objects, values, units and explanations have words; references hash and sort") {
    const mim::model file = sample_file("gearbox.stp");
    const plm_model model = to_arm<plm>(file);
    const auto shaft = find_part(model, "A-100");
    CHECK(to_string(model, version_of(model, shaft)) == "version A-100 \"Shaft\" rev C");
    CHECK(to_string(model, model.refs<arm::Numerical_item_with_unit>()[0]) == "0.45 kilogram");
    CHECK(to_string(model, model[model.refs<arm::Numerical_item_with_unit>()[0]].unit) ==
          "kilogram");
    CHECK(to_string(arm::typed_value{"mass_measure", 2.5}) == "2.5");
    CHECK(has(to_string(explain(file, model, shaft)),
              "Part.id\n  path:  product.id\n  holds: #19\n"));
    CHECK(refused(model, [&] { (void)to_string(model, {}); }) == "null-reference");
    for (const arm::any_ref object : model.refs())
        CHECK_FALSE(to_string(model, object).empty());

    const auto parts = model.refs<arm::Part>();
    CHECK(std::unordered_set<arm::ref<arm::Part>>{parts[0], parts[1], parts[0]}.size() == 2);
    CHECK(*std::set<arm::any_ref, std::greater<>>(parts.begin(), parts.end()).begin() == parts[4]);
    CHECK((parts[0] <= parts[0] && parts[1] > parts[0]));
}

} // namespace jobs_test
