// Products, views, assemblies, properties and units.
#include "modules/sample.hpp"

#include <stepmap/arm/usage_index.hpp>

#include <doctest/doctest.h>

#include <cmath>

namespace {

namespace arm = stepmap::arm;
using support::one_part;
using support::reading;
using support::sample;

const std::string three_views = one_part + R"(#15=PRODUCT_DEFINITION('w',$,#12,#13);
    #16=PRODUCT_DEFINITION('x',$,#12,#13);)";
const std::string pieces = R"(#37=DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.);
    #38=CONTEXT_DEPENDENT_UNIT(#37,'each');)";
const std::string millimetre = "#30=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));";
const std::string valued = one_part + R"(#20=PROPERTY_DEFINITION('width',$,#14);
    #21=REPRESENTATION_CONTEXT('','');#22=REPRESENTATION('',(#24),#21);
    #23=PROPERTY_DEFINITION_REPRESENTATION(#20,#22);)";

/// Views of one part, and usages between them.
struct structure {
    using view = stepmap::assemblies::view;

    view add_view() {
        return model.add(
            arm::Part_view_definition{.initial_context = context, .defined_version = version});
    }
    auto use(view assembly, view component) {
        return model.add(
            arm::Next_assembly_usage{.relating_view = assembly, .related_view = component});
    }

    support::model model{};
    arm::ref<arm::View_definition_context> context = model.add(arm::View_definition_context{"a"});
    arm::ref<arm::Part_version> version =
        model.add(arm::Part_version{.of_product = model.add(arm::Part{.id = "P"})});
};

} // namespace

TEST_CASE("1016 one instance is a category and its assignment") {
    const std::string nested =
        one_part + R"(#20=PRODUCT_CATEGORY('item',$);#21=ID_ATTRIBUTE('I',#20);
        #22=PRODUCT_CATEGORY_RELATIONSHIP('hierarchy',$,#20,#11);)";
    const sample read(nested);
    CHECK(read.at(11) ==
          "Product_category name='part' + Product_category_assignment category=#11 products=(#10)");
    CHECK(read.at(20) == "Product_category id='I' name='item'");
    CHECK(read.at(22) == "Product_category_hierarchy super_category=#20 sub_category=#11");
    CHECK(read.round_trip_faults() == "");
    CHECK(support::refused(
              sample(nested + "#23=PRODUCT_CATEGORY_RELATIONSHIP('hierarchy',$,#11,#20);").arm) ==
          "product_category_relationship.WR1");
    CHECK(sample("#1=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,());").types_at({1}) ==
          "Product_category");
}

TEST_CASE("1017, 1018 and 1022 categories decide the kind of a product and its versions") {
    const auto kinds = [](const std::string& categories) {
        return sample(one_part +
                      "#20=PRODUCT('X','',$,(#2));#21=PRODUCT_DEFINITION_FORMATION('',$,#20);" +
                      categories)
            .types_at({20, 21});
    };
    const auto in = [](const char* id, const char* name) {
        return id + ("=PRODUCT_RELATED_PRODUCT_CATEGORY('" + std::string(name)) + "',$,(#20));";
    };
    CHECK(kinds("") == "Product Product_version");
    CHECK(kinds(in("#22", "raw material")) == "Part Part_version");
    CHECK(kinds(in("#22", "tool")) == "Part Part_version");
    const std::string both = kinds(in("#22", "part") + in("#23", "document"));
    CHECK((both.starts_with("Part+Document ") || both.starts_with("Document+Part ")));
    CHECK(
        sample(one_part + "#20=PRODUCT_RELATED_PRODUCT_CATEGORY('tool',$,(#10));").broken_rules() ==
        "warning Part.WR1 #10");
    CHECK(sample(one_part + "#20=PRODUCT_DEFINITION_FORMATION('B',$,#10);").broken_rules() ==
          "error product_definition_formation.UR1 #20");

    sample read(one_part);
    read.arm.add(arm::Product_version{.id = "C", .of_product = read.ref<arm::Part>(10)});
    CHECK(support::refused(read.arm) == "part_version_constraint.WR1");
}

TEST_CASE("1019 a view's names are crossed, and further contexts are found backwards") {
    const std::string view = one_part + R"(#20=PRODUCT_DEFINITION('w','name',#12,#13);
        #21=NAME_ATTRIBUTE('more',#20);#22=APPLICATION_CONTEXT('cost');
        #23=DESCRIPTION_ATTRIBUTE('text',#22);
        #24=PRODUCT_DEFINITION_CONTEXT('',#22,'support');
        #25=PRODUCT_DEFINITION_CONTEXT_ROLE('additional context',$);
        #26=PRODUCT_DEFINITION_CONTEXT_ASSOCIATION(#20,#24,#25);)";
    const sample read(view);
    CHECK(read.at(20) ==
          "Part_view_definition id='w' name='name' additional_characterization='more' "
          "initial_context=#13 additional_contexts=(#24) defined_version=#12");
    CHECK(
        read.at(24) ==
        "View_definition_context application_domain='cost' life_cycle_stage='support' description='text'");
    CHECK(read.round_trip_faults() == "");
    CHECK(
        sample(view + "#27=PRODUCT_DEFINITION_CONTEXT_ASSOCIATION(#20,#13,#25);").broken_rules() ==
        "error Product_view_definition.WR1 #20");
    CHECK(sample(view + "#27=NAME_ATTRIBUTE('again',#20);").broken_rules() ==
          "error product_definition.WR1 #20");
    CHECK(sample(view + "#27=APPLICATION_CONTEXT(' ');#28=PRODUCT_DEFINITION_CONTEXT('',#27,'');"
                        "#29=PRODUCT_DEFINITION_CONTEXT_ASSOCIATION(#20,#28,#25);")
              .broken_rules() == "warning View_definition_context.IP1 #28");
}

TEST_CASE("1021 and 1062 identifiers and contracts") {
    const sample read(one_part + R"(#20=IDENTIFICATION_ROLE('alias','supplier');
        #21=APPLIED_IDENTIFICATION_ASSIGNMENT('4711',#20,(#10));#22=CONTRACT_TYPE('fixed_price');
        #23=CONTRACT('C-17','spares',#22);#24=APPLIED_CONTRACT_ASSIGNMENT(#23,(#12));
        #25=CONTRACT('C-18','',#22);#26=CONTRACT_RELATIONSHIP('','',$,#23,#25);)");
    CHECK(
        read.at(21) ==
        "Identification_assignment identifier='4711' role='alias' description='supplier' items=(#10)");
    CHECK(read.at(23) == "Contract id='C-17' purpose='spares' kind='fixed_price'");
    CHECK(read.at(26) == "Contract_relationship relating_contract=#23 related_contract=#25");
    CHECK(read.round_trip_faults() == "");

    const arm::usage_index usages(read.arm);
    const auto version = read.ref<arm::Part_version>(12);
    CHECK((usages.assigned_to(version) ==
           std::vector<arm::any_ref>{read.ref<arm::Contract_assignment>(24)}));
    CHECK((usages.users_of<arm::Product_view_definition>(version) ==
           std::vector{read.ref<arm::Product_view_definition>(14)}));
    CHECK(usages.usages_of(version).size() == 2);
    CHECK(
        usages.users_of<arm::Contract_relationship>(read.ref<arm::Contract>(23), "related_contract")
            .empty());
    CHECK(usages.usages_of(arm::any_ref()).empty());
}

TEST_CASE("1026 a quantity makes a usage a complex instance") {
    const auto counted = [](const std::string& count) {
        return sample(three_views + pieces + "#39=MEASURE_WITH_UNIT(COUNT_MEASURE(" + count +
                      R"(),#38);
            #40=(ASSEMBLY_COMPONENT_USAGE('R1') NEXT_ASSEMBLY_USAGE_OCCURRENCE()
            PRODUCT_DEFINITION_RELATIONSHIP('1','',$,#14,#15) PRODUCT_DEFINITION_USAGE()
            QUANTIFIED_ASSEMBLY_COMPONENT_USAGE(#39));)");
    };
    CHECK(
        counted("4.").at(40) ==
        "Next_assembly_usage id='1' relating_view=#14 related_view=#15 quantity=#39 location_indicator='R1'");
    CHECK(counted("4.").round_trip_faults() == "");
    CHECK(counted("0.").broken_rules() == "error Assembly_component_relationship.WR1 #40");

    const std::string bare = three_views + "#40=ASSEMBLY_COMPONENT_USAGE('1','',$,#14,#15,$);";
    CHECK(sample(bare).types_at({40}) == "Next_assembly_usage");
    CHECK(sample(bare, reading::strict).types_at({40}) == "View_definition_usage");
}

TEST_CASE("1026 an upper-level identification names an occurrence and adds none") {
    const std::string levels =
        three_views + R"(#20=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#14,#15,$);
        #21=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#15,#16,$);
        #22=PROMISSORY_USAGE_OCCURRENCE('3','',$,#14,#15,$);)";
    const sample read(levels +
                      "#23=SPECIFIED_HIGHER_USAGE_OCCURRENCE('4','',$,#14,#16,$,#20,#21);");
    CHECK(read.types_at({22, 23}) == "Promissory_usage Component_upper_level_identification");
    CHECK(read.round_trip_faults() == "");
    CHECK(stepmap::assemblies(read.arm).tree(read.ref<arm::Product_view_definition>(14)).size() ==
          3);
    const auto broken = [&](const std::string& ends) {
        return sample(levels + "#23=SPECIFIED_HIGHER_USAGE_OCCURRENCE('4','',$," + ends + ");")
            .broken_rules();
    };
    CHECK(broken("#15,#16,$,#20,#21") == "error Component_upper_level_identification.WR2 #23");
    CHECK(broken("#14,#15,$,#20,#21") == "error Component_upper_level_identification.WR3 #23");
    CHECK(broken("#14,#16,$,#22,#21") == "error Component_upper_level_identification.WR5 #23");
}

TEST_CASE("1041 usages between the same views get ids of their own, and form no cycle") {
    structure made;
    const auto top = made.add_view();
    const auto bolt = made.add_view();
    const auto first = made.use(top, bolt);
    const auto second = made.use(top, bolt);
    CHECK(support::summary_of(stepmap::validate<support::pdm>(to_mim(made.model))) == "");
    made.model[first].id = made.model[second].id = "1";
    CHECK(support::refused(made.model) == "product_definition_usage.UR1");
    made.model.erase(second);
    const auto back = made.use(bolt, top);
    CHECK(support::refused(made.model) == "product_definition_usage.WR1");

    const stepmap::assemblies found(made.model);
    CHECK((found.cycles() == std::vector{back}));
    CHECK((found.roots() == std::vector{top}));
    CHECK(found.tree(top).size() == 2);
    CHECK(found.parts_list(top).size() == 1);
}

TEST_CASE("assemblies: a chain 100,000 deep needs no stack") {
    structure made;
    const auto top = made.add_view();
    auto last = top;
    for (int level = 0; level < 100'000; ++level)
        last = made.model[made.use(last, made.add_view())].related_view;
    const stepmap::assemblies found(made.model);
    CHECK(found.tree(top).back().depth == 100'000);
    CHECK((found.parts_list(top).back().of == last));
}

TEST_CASE("assemblies: a sub-assembly used twice at each of 60 levels is opened once") {
    structure made;
    const auto top = made.add_view();
    auto last = top;
    for (int level = 0; level < 60; ++level) {
        const auto next = made.add_view();
        made.use(last, next);
        made.use(last, next);
        last = next;
    }
    const stepmap::assemblies found(made.model);
    CHECK(found.tree(top).size() == 121);
    CHECK(found.parts_list(top).size() == 60);
    CHECK(found.parts_list(top).back().quantity == std::ldexp(1, 60));
}

TEST_CASE("assemblies: quantities multiply, and different units do not add up") {
    structure made;
    const auto top = made.add_view();
    const auto arm_view = made.add_view();
    const auto wire = made.add_view();
    const auto each = made.model.add(arm::Context_dependent_unit{.name = "each"});
    const auto metre = made.model.add(arm::Unit{.name = "metre", .si_unit = true});
    made.model[made.use(top, arm_view)].quantity =
        made.model.add(arm::Value_with_unit{each, {"count_measure", 3.0}});
    made.model[made.use(arm_view, wire)].quantity =
        made.model.add(arm::Value_with_unit{metre, {"length_measure", 2.5}});
    made.use(top, wire);
    const auto lines = stepmap::assemblies(made.model).parts_list(top);
    REQUIRE(lines.size() == 3);
    CHECK((lines[0].of == arm_view && lines[0].quantity == 3 && lines[0].is_assembly));
    CHECK((lines[1].of == wire && lines[1].quantity == 1 && !lines[1].unit));
    CHECK((lines[2].of == wire && lines[2].quantity == 7.5 && lines[2].unit == metre));
}

TEST_CASE("1030 a property of a known kind has the name of that kind; a shape is no property") {
    const std::string finish = valued + R"(#24=DESCRIPTIVE_REPRESENTATION_ITEM('width','narrow');
        #26=GENERAL_PROPERTY_ASSOCIATION('',$,#25,#20);#27=NAME_ATTRIBUTE('as designed',#23);
        #28=ID_ATTRIBUTE('A',#20);)";
    const sample read(finish + "#25=GENERAL_PROPERTY('','width',$);");
    CHECK(
        read.at(20) ==
        "Applied_independent_property id='A' described_element=#14 base_independent_property=#25");
    CHECK(read.at(23) == "Property_representation property=#20 rep=#22 role='as designed'");
    CHECK(read.at(24) == "String_representation_item name='width' string_value='narrow'");
    CHECK(read.round_trip_faults() == "");
    const sample renamed(finish + "#25=GENERAL_PROPERTY('','other',$);");
    CHECK(renamed.reported() == "warning #20");
    CHECK(renamed.broken_rules() == "error general_property_association.WR2 #26");
    CHECK(sample(one_part + "#20=PRODUCT_DEFINITION_SHAPE('','',#14);").types_at({20}) == "-");
}

TEST_CASE("1054 millimetres stay millimetres, and inches keep their factor") {
    const sample metric(valued + millimetre +
                        "#24=MEASURE_REPRESENTATION_ITEM('w',LENGTH_MEASURE(2.5),#30);");
    CHECK(metric.at(30) == "Unit name='metre' si_unit=true prefix=milli kind=length");
    CHECK(metric.at(24) ==
          "Numerical_item_with_unit name='w' unit=#30 value_component=length_measure(2.5)");
    CHECK(metric.types_at({21, 22}) ==
          "Numerical_representation_context Property_value_representation");
    CHECK(metric.round_trip_faults() == "");

    const sample inches(valued + millimetre + R"(#31=MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#30);
        #32=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
        #33=(CONVERSION_BASED_UNIT('INCH',#31)LENGTH_UNIT()NAMED_UNIT(#32));
        #24=MEASURE_REPRESENTATION_ITEM('w',LENGTH_MEASURE(2.),#33);)");
    CHECK(inches.at(33) ==
          "Conversion_based_unit name='INCH' si_unit=false kind=length conversion_factor=#31");
    CHECK(inches.at(31) == "Value_with_unit unit=#30 value_component=length_measure(25.4)");
    CHECK(inches.round_trip_faults() == "");
    CHECK(sample(millimetre + "#31=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#30);").at(31) ==
          inches.at(31));
    CHECK(sample("#1=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.));").broken_rules() ==
          "error mass_unit.WR1 #1");
}

TEST_CASE("1054 nested derived units are flattened") {
    support::model made;
    const auto power = [&](arm::ref<arm::Unit> base, double exponent) {
        return made.add(arm::Derived_unit_element{base, exponent});
    };
    const auto metre = made.add(arm::Unit{.name = "metre", .si_unit = true});
    const auto gram = made.add(arm::Unit{"gram", true, arm::si_prefix::kilo});
    const auto volume = made.add(arm::Derived_unit{.elements = {power(metre, 3)}});
    made.add(arm::Derived_unit{.name = "density", .elements = {power(gram, 1), power(volume, -1)}});
    CHECK(
        support::difference(support::file_of(R"(#1=SI_UNIT(*,$,.METRE.);#2=SI_UNIT(*,.KILO.,.GRAM.);
        #3=DERIVED_UNIT_ELEMENT(#1,3.);#4=DERIVED_UNIT((#3));#5=DERIVED_UNIT_ELEMENT(#2,1.);
        #6=DERIVED_UNIT_ELEMENT(#1,-3.);#7=DERIVED_UNIT((#5,#6));
        #8=NAME_ATTRIBUTE('density',#7);)"),
                            to_mim(made)) == "");
}

TEST_CASE("1118 and 1782 numbers take a unit from their context, or have qualifiers") {
    const sample global(millimetre + R"(#1=GLOBAL_UNIT_ASSIGNED_CONTEXT('','',(#30));
        #2=VALUE_REPRESENTATION_ITEM('n',COUNT_MEASURE(4.));#3=REPRESENTATION('',(#2),#1);)");
    CHECK(global.at(2) ==
          "Numerical_item_with_global_unit name='n' value_component=count_measure(4.)");
    CHECK(global.round_trip_faults() == "");
    const sample qualified(valued + millimetre + R"(#25=TYPE_QUALIFIER('maximum');
        #24=(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#30)
        QUALIFIED_REPRESENTATION_ITEM((#25))REPRESENTATION_ITEM('w'));)");
    CHECK(
        qualified.at(24) ==
        "Qualified_numerical_item_with_unit name='w' unit=#30 value_component=length_measure(2.) qualifiers=(#25)");
    CHECK(qualified.round_trip_faults() == "");
    CHECK(sample(valued + "#24=INTEGER_REPRESENTATION_ITEM('n',22.);").at(24) ==
          "Integer_representation_item name='n' integer_value=22");
}
