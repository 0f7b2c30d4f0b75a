// Reading, writing and editing where a component sits.
#include "assemblies/cart.hpp"

#include <stepmap/arm/detail/cascade.hpp>
#include <stepmap/mapping/detail/plan/plan.hpp>
#include <stepmap/testing.hpp>
#include <stepmap/testing/doctest.hpp>

#include <doctest/doctest.h>

#include <limits>
#include <ranges>

namespace assemblies_test {

const std::vector<std::string> forms{
    cart + frames + models + related(),
    cart + frames + models + related("#16,#26", "#44,#41"), // SolidWorks
    cart + frames + models + related("#26,#16", "#44,#41"), // HOOPS
    cart + frames + models + related("#16,#26", "#41,#44"), cart + frames + mapped};

TEST_CASE("each form gives the same matrix, from two units") {
    for (const std::string& form : forms) {
        CAPTURE(form);
        const sample read(form);
        CHECK(placement_in(read)->is_near(wheel_in_cart, 1e-12));
        CHECK(assemblies(read.arm).diagnostics().empty());
        CHECK(read.round_trip_faults() == "");
    }
}

TEST_CASE("omitted axes are those of ISO 10303-42, and given ones need not be unit or square") {
    const auto target = [](const std::string& axes, const std::string& directions) {
        return placement_in(sample(
            cart + models + related() + directions +
            "#40=CARTESIAN_POINT('',(0.,0.,0.));#41=AXIS2_PLACEMENT_3D('',#40,$,$);#44=AXIS2_PLACEMENT_3D('',#40," +
            axes + ");"));
    };
    CHECK(target("#45,$", "#45=DIRECTION('',(1.,0.,0.));") ==
          placement({0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0}));
    CHECK(target("#45,#46", "#45=DIRECTION('',(0.,0.,0.03937));#46=DIRECTION('',(2.,0.,5.));")
              ->is_near({}, 1e-15));
    CHECK_FALSE(target("#45,#45", "#45=DIRECTION('',(0.,1.,1.));"));
    CHECK_FALSE(target("#45,$", "#45=DIRECTION('',(0.,0.,0.));"));
}

TEST_CASE("what is wrong with a placement is reported") {
    const auto told = [](const std::string& data) {
        return labels(assemblies(sample(data).arm).diagnostics());
    };
    CHECK(told(replaced(forms[0], "(0.,1.,0.)", "(0.,0.,1.)")) == "bad-placement");
    CHECK(told(replaced(forms[0], "(#41),#28", "(#44),#28")) == "unlisted-placement");
    CHECK(told(replaced(forms[0], "GLOBAL_UNIT_ASSIGNED_CONTEXT((#8))", "")) == "no-length-unit");
}

TEST_CASE("an operator may scale and mirror") {
    const sample read(
        cart + frames + models +
        replaced(
            related(), "ITEM_DEFINED_TRANSFORMATION('','',#41,#44)",
            "CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,#45,#42,2.,$);#45=DIRECTION('',(0.,-1.,0.))"));
    CHECK(placement_in(read) == placement({2, 0, 0, 100, 0, -2, 0, 0, 0, 0, 2, 0}));
    CHECK_FALSE(placement_in(read)->is_rigid());
}

TEST_CASE("an unknown position is not the identity, and makes those below it unknown") {
    sample read(forms[0]);
    const auto train = read.arm.add(read.arm.read(read.ref<arm::Part_view_definition>(14)));
    read.arm.add(usage{.relating_view = train, .related_view = read.ref<view>(14)});
    std::string known;
    for (const auto& line : assemblies(read.arm).occurrences(train))
        known += std::to_string(line.depth) + (line.placement ? "+" : "?");
    CHECK(known == "0+1?2?");
    static_assert(std::ranges::input_range<decltype(assemblies(read.arm).occurrences(train))>);
}

TEST_CASE("placements multiply, invert and print") {
    const placement turned = placement::at({1, 2, 3}, {0, 0, 2}, {0, 1, 0});
    CHECK(turned * vector3{1, 0, 0} == vector3{1, 3, 3});
    CHECK((turned * placement::at({5, 0, 0})).origin() == vector3{1, 7, 3});
    CHECK(turned.inverse() * vector3{1, 3, 3} == vector3{1, 0, 0});
    CHECK(to_string(turned) == "at (1, 2, 3), x (0, 1, 0), y (-1, 0, 0), z (0, 0, 1)");
    CHECK(labels(refusal([] { (void)placement::at({}, {0, 0, 1}, {0, 0, 2}); })) ==
          "bad-placement");
    CHECK(labels(refusal([] { (void)placement(placement::matrix_type{}).inverse(); })) ==
          "bad-placement");
}

/// The wheel's model is of a subtype that nothing declares, has a further parameter, and lists a
/// solid.
const std::string with_solid = replaced(
    forms[0], "#26=SHAPE_REPRESENTATION('',(#41),#28);",
    "#26=VENDOR_SHAPE('', (#60, #41), #28, 'more');#60=SOLID('',#61);#61=CARTESIAN_POINT('',(9.,'broken');");

TEST_CASE("whatever stands where a shape must is one, and its geometry is not entered") {
    sample read(with_solid);
    CHECK(read.reported() == "");
    CHECK(read.types_at({26, 60, 61}) == "Geometric_model - -");
    CHECK(read.arm.has_unread_members(read.ref<arm::Geometric_model>(26)));
    CHECK_FALSE(read.arm.has_unread_members(read.ref<arm::Geometric_model>(16)));

    const auto added =
        add_component(read.arm, read.ref<view>(14), read.ref<view>(24), placement::at({0, 5, 0}));
    const changes made = update(read.file, read.arm);
    CHECK(made.changed == std::vector<instance_id>{16, 26});
    const auto origin =
        read.arm.origin(held(read.arm[read.ref<arm::Geometric_model>(26)].items.back()));
    CHECK(read.file.text(26) ==
          "VENDOR_SHAPE('', (#60,#41,#" + std::to_string(origin->instance) + "), #28, 'more')");
    CHECK(assemblies(read.arm).placement_of(added) == placement::at({0, 5, 0}));
}

TEST_CASE("a point that a model lists is not decoded, and one that a path reaches is") {
    CHECK(sample(replaced(with_solid, "(#60, #41)", "(#61, #41)")).reported() == "");
    CHECK(labels(sample(replaced(forms[0], "(100.,0.,0.)", "(100.,0.,)")).arm.diagnostics())
              .starts_with("syntax"));
}

TEST_CASE("a move takes each form as it is, and changes no placement that others may share") {
    const placement there = placement::at({1, 2, 3}, {1, 0, 0}, {0, 1, 0});
    for (const std::string& form : forms) {
        CAPTURE(form);
        sample read(form + "#70=LINE('',#42,#43);#71=STYLED_ITEM('',(),#51);");
        move_component(read.arm, read.ref<usage>(30), there);
        const changes made = update(read.file, read.arm);
        CHECK(placement_in(sample(support::data_of(read.file)))->is_near(there, 1e-12));
        CHECK(made.removed == std::vector<instance_id>{44});
        CHECK(made.changed == std::vector<instance_id>{16, form == forms[4] ? 51U : 50U});
    }
}

TEST_CASE("a usage without a placement gets one, and views without shapes get those") {
    sample read(
        support::one_part +
        "#20=PRODUCT_DEFINITION('w',$,#12,#13);#30=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#14,#20,$);");
    CHECK_FALSE(placement_in(read));
    move_component(read.arm, read.ref<usage>(30), wheel_in_cart);
    CHECK(testing::survives_update(read.file, read.arm));
    CHECK(placement_in(read) == wheel_in_cart);
    CHECK(read.broken_rules() == "");
}

TEST_CASE("a target is written in its assembly's unit") {
    sample read(forms[0]);
    const auto hub = read.arm.add(read.arm.read(read.ref<arm::Part_view_definition>(24)));
    add_component(read.arm, read.ref<view>(24), hub, placement::at({50.8, 0, 0}), "hub");
    update(read.file, read.arm);
    CHECK(support::data_of(read.file).find("CARTESIAN_POINT('',(2.,0.,0.))") != std::string::npos);
    CHECK(bill_of_materials(read.arm).facts_of(hub).length_unit_mm == 25.4);
}

TEST_CASE("a replaced component sits where the old one did, and the old one is said to be a root") {
    for (const std::string& form : forms) {
        sample read(form);
        const auto other = read.arm.add(read.arm.read(read.ref<arm::Part_view_definition>(24)));
        replace_component(read.arm, read.ref<usage>(30), other);
        CHECK(labels(update(read.file, read.arm).diagnostics) == "unchecked-schema new-root");
        CHECK(placement_in(read)->is_near(wheel_in_cart, 1e-12));
        CHECK(read.arm[read.ref<usage>(30)].related_view == other);
        CHECK_FALSE(read.file.contains(51));
    }
}

TEST_CASE("a usage cannot get another component while its placement names the old one") {
    for (const std::string& form : forms) {
        sample read(form);
        read.arm[read.ref<usage>(30)].related_view =
            read.arm.add(read.arm.read(read.ref<arm::Part_view_definition>(24)));
        CHECK(labels(refusal([&] { update(read.file, read.arm); })) ==
              "coordinated_assembly_and_shape.WR1");
    }
}

TEST_CASE("a removal keeps the last item of a model without geometry, and not of one with") {
    sample bare(forms[0]);
    remove_component(bare.arm, bare.ref<usage>(30));
    CHECK(update(bare.file, bare.arm).removed == std::vector<instance_id>{30, 31, 50, 51, 52});

    sample solid(replaced(forms[0], "(#44),#18);", "(#44,#60),#18);#60=SOLID('',#43);"));
    const std::vector<diagnostic> notes = remove_component(solid.arm, solid.ref<usage>(30));
    CHECK(labels(notes) == "erased erased erased erased erased erased erased erased taken-out");
    CHECK(update(solid.file, solid.arm).removed ==
          std::vector<instance_id>{30, 31, 42, 44, 50, 51, 52});
    CHECK(solid.file.text(16) == "SHAPE_REPRESENTATION('',(#60),#18)");
}

TEST_CASE("what would damage geometry or a style is refused by name") {
    const auto refused = [](const std::string& data, instance_id erased) {
        sample read(data);
        for (const arm::any_ref object : read.arm.refs())
            if (read.arm.contains(object) && read.arm.origin(object)->instance == erased)
                erase_with_dependents(read.arm, object);
        const auto findings = refusal([&] { update(read.file, read.arm); });
        return findings.empty() ? "" : findings[0].message;
    };
    for (const std::string& form : forms)
        CHECK(refused(form + "#70=STYLED_ITEM('',(),#51);", 30)
                  .ends_with("because #70 styled_item refers to it"));
    CHECK(
        refused(with_solid, 20) ==
        "#26 vendor_shape: cannot be removed, because it lists #60 solid, which is not in the ARM");
    CHECK(refused(forms[0], 20) == "");
}

TEST_CASE("a bad call leaves the model as it was") {
    sample read(forms[0] + "#70=SPECIFIED_HIGHER_USAGE_OCCURRENCE('2','',$,#14,#24,$,#30,#30);");
    const support::plm_model before = read.arm;
    const auto cart_view = read.ref<view>(14);
    const auto wheel = read.ref<view>(24);
    const auto used = read.ref<usage>(30);
    const placement mirror({-1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0});
    CHECK(labels(refusal([&] { add_component(read.arm, cart_view, wheel, mirror); })) ==
          "bad-placement");
    CHECK(labels(refusal([&] {
              move_component(read.arm, used,
                             placement::at({std::numeric_limits<double>::infinity(), 0, 0}));
          })) == "bad-placement");
    CHECK(labels(refusal([&] { add_component(read.arm, wheel, cart_view); })) == "cycle");
    CHECK(labels(refusal([&] { replace_component(read.arm, used, cart_view); })) == "cycle");
    CHECK(labels(refusal([&] { add_component(read.arm, cart_view, {}); })) == "null-reference");
    CHECK(labels(refusal([&] { move_component(read.arm, arm::ref<usage>(wheel.key()), {}); })) ==
          "wrong-object-type");
    CHECK(labels(refusal([&] { remove_component(read.arm, used); })) == "still-referenced");
    CHECK(labels(refusal([&] { erase_with_dependents(read.arm, {used, arm::any_ref(9999)}); })) ==
          "no-such-object");
    CHECK(testing::same_content(before, read.arm));

    support::sample plain(forms[0]);
    CHECK(labels(refusal([&] { move_component(plain.arm, plain.ref<usage>(30), {}); })) ==
          "not-in-schema");
}

TEST_CASE("erasing takes what needs the object, spares what is shared, and trims sets") {
    support::sample read(support::one_part + R"(
#20=APPROVAL_STATUS('approved');
#21=APPROVAL(#20,'');
#22=APPLIED_APPROVAL_ASSIGNMENT(#21,(#12,#14));
#23=APPLIED_APPROVAL_ASSIGNMENT(#21,(#14));
#30=PROPERTY_DEFINITION('mass',$,#14);
#31=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT($,.GRAM.));
#32=MEASURE_REPRESENTATION_ITEM('',MASS_MEASURE(1.),#31);
#33=REPRESENTATION_CONTEXT('','');
#34=REPRESENTATION('',(#32),#33);
#35=PROPERTY_DEFINITION_REPRESENTATION(#30,#34);
#36=UNKNOWN_USER(#31);
)");
    erase_with_dependents(read.arm, read.ref<view>(14));
    CHECK(testing::is_valid(read.arm));
    CHECK(update(read.file, read.arm).removed ==
          std::vector<instance_id>{13, 14, 23, 30, 32, 33, 34, 35});
    CHECK(read.file.text(22) == "APPLIED_APPROVAL_ASSIGNMENT(#21,(#12))");
}

TEST_CASE("an axis that is given and unreadable is not taken for one that is left out") {
    for (const char* fault : {"#42,$,#99", "#42,$,#42", "#42,#99,#43"}) {
        sample read(replaced(forms[0], "#42,$,#43", fault));
        CHECK_FALSE(placement_in(read));
        CHECK(labels(assemblies(read.arm).diagnostics()) == "bad-placement");
        const auto other = read.arm.add(read.arm.read(read.ref<arm::Part_view_definition>(24)));
        CHECK(labels(refusal([&] { replace_component(read.arm, read.ref<usage>(30), other); })) ==
              "bad-placement");
    }
}

TEST_CASE("an axis that is all but along x has y for its default x") {
    const sample read(
        replaced(forms[0], "#42,$,#43)", "#42,#45,$);#45=DIRECTION('',(1.,6.1E-17,0.))"));
    CHECK(placement_in(read)->is_near(placement({0, 0, 1, 100, 1, 0, 0, -25.4, 0, 1, 0, 0})));
}

TEST_CASE("a usage whose model places the component twice has no position, and is not edited") {
    sample read(cart + frames +
                replaced(mapped, "(#51),#52)", "(#51,#55),#52);#55=MAPPED_ITEM('',#50,#41)"));
    CHECK_FALSE(placement_in(read));
    CHECK(labels(refusal([&] { move_component(read.arm, read.ref<usage>(30), {}); })) ==
          "bad-placement");
    CHECK(labels(refusal([&] { remove_component(read.arm, read.ref<usage>(30)); })) ==
          "bad-placement");
}

TEST_CASE("a solid keeps its unit and its part") {
    const auto refused = [](auto edit) {
        sample read(with_solid);
        edit(read);
        return labels(refusal([&] { (void)update(read.file, read.arm); }));
    };
    CHECK(refused([](sample& read) {
              erase_with_dependents(read.arm, read.ref<arm::Unit>(8));
          }).find("holds-geometry") != std::string::npos);
    CHECK(refused([](sample& read) {
              read.arm[read.ref<arm::Value_with_unit>(6)].value_component.value = 1.0;
          }).find("holds-geometry") != std::string::npos);
    CHECK(refused([](sample& read) {
              erase_with_dependents(read.arm, read.ref<arm::Shape_description_association>(27));
          }).find("holds-geometry") != std::string::npos);
}

TEST_CASE("parallel axes break a rule, so no update writes them") {
    sample read(forms[0]);
    auto& axes = read.arm[read.ref<arm::Axis_placement_3d>(44)];
    axes.axis = axes.ref_direction;
    CHECK(labels(refusal([&] { (void)update(read.file, read.arm); })) == "axis2_placement_3d.WR4");
}

TEST_CASE("of several models, a new usage places the one that its siblings place") {
    sample read(
        forms[0] +
        "#70=SHAPE_REPRESENTATION('datums',(#41,#44),#28);#11=SHAPE_DEFINITION_REPRESENTATION(#25,#70);");
    add_component(read.arm, read.ref<view>(14), read.ref<view>(24));
    for (const auto link : read.arm.refs<arm::Geometric_model_relationship>())
        CHECK(read.arm.read(link).rep_1 == read.ref<arm::Geometric_model>(26));
}

TEST_CASE("replacing the only component leaves no target behind") {
    sample read(forms[0]);
    replace_component(read.arm, read.ref<usage>(30),
                      read.arm.add(read.arm.read(read.ref<arm::Part_view_definition>(24))));
    CHECK(read.arm.read(read.ref<arm::Geometric_model>(16)).items.size() == 1);
}

TEST_CASE("an entity is declared dependent exactly where its mapping reads it on demand") {
    const detail::plan& plan = compiled_schema<plm>::plan();
    for (detail::table_index type = 0; type < plan.arm.size(); ++type)
        if (!plan.arm[type].is_abstract)
            CHECK_MESSAGE(
                arm::detail::is_dependent(plan.arm, type) ==
                    std::ranges::any_of(plan.entities[type].elements,
                                        [](const auto& element) { return element.is_on_demand(); }),
                std::string(plan.arm[type].name));
}

} // namespace assemblies_test
