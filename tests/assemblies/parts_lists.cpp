// Materials, masses and other files, as a bill of materials gives them.
#include "assemblies/cart.hpp"

#include <doctest/doctest.h>

#include <map>

namespace assemblies_test {
namespace {

const std::string placed = cart + frames + models + related();
const std::string more_units = R"(
#80=(MASS_UNIT()NAMED_UNIT(*)SI_UNIT($,.GRAM.));
#81=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.));
#82=DERIVED_UNIT_ELEMENT(#80,1.);
#83=DERIVED_UNIT_ELEMENT(#81,-3.);
#84=DERIVED_UNIT((#82,#83));
#85=DERIVED_UNIT_ELEMENT(#81,3.);
#86=DERIVED_UNIT((#85));
)";

/// Four instances from `first` on.
std::string property(int first, const char* name, const char* on, const char* group,
                     const std::string& item) {
    const auto id = [&](int next) { return '#' + std::to_string(first + next); };
    return id(0) + '=' + item + ';' + id(1) + "=REPRESENTATION('" + group + "',(" + id(0) +
           "),#28);" + id(2) + "=PROPERTY_DEFINITION('" + name + "',''," + on + ");" + id(3) +
           "=PROPERTY_DEFINITION_REPRESENTATION(" + id(2) + ',' + id(1) + ");\n";
}

std::string volume(int first, const char* on, const char* number) {
    return property(first, "geometric validation property", on, "volume",
                    std::string("MEASURE_REPRESENTATION_ITEM('volume measure',VOLUME_MEASURE(") +
                        number + "),#86)");
}

const std::string density =
    property(110, "material_property", "#24", "density",
             "MEASURE_REPRESENTATION_ITEM('density measure',POSITIVE_RATIO_MEASURE(2.7),#84)");

part_facts facts(const std::string& data, instance_id of = 24) {
    const sample read(data);
    return bill_of_materials(read.arm).facts_of(read.ref<view>(of));
}

std::string listed(const bill_of_materials& bill) {
    std::string text;
    for (const bom_row& row : bill.rows())
        support::append(text, " ",
                        std::to_string(row.level) + row.id +
                            (row.defined_in.empty() ? "" : '@' + row.defined_in));
    return text;
}

/// The wheel is defined in the file of that name.
std::string stub_of(const std::string& name) {
    return "#60=DOCUMENT_TYPE('');#61=DOCUMENT_FILE('" + name +
           "','',$,#60,'',$);#62=DOCUMENT_REPRESENTATION_TYPE('digital',#61);";
}
const std::string external_model =
    "#63=PROPERTY_DEFINITION('external definition','',#61);#64=PROPERTY_DEFINITION_REPRESENTATION(#63,#26);";
const std::string assigned =
    "#63=APPLIED_DOCUMENT_REFERENCE(#61,'',(#24));#64=OBJECT_ROLE('mandatory',$);#65=ROLE_ASSOCIATION(#64,#63);";

struct vault final : file_resolver {
    std::map<std::string, std::string> files;
    mutable int opened = 0;

    [[nodiscard]] std::string start() const override { return "top"; }
    [[nodiscard]] std::string locate(const std::string& name,
                                     const std::string& /*from*/) const override {
        if (!files.contains(name))
            throw error(diagnostic{.code = "missing-file", .message = "not in the vault"});
        return name;
    }
    [[nodiscard]] arm::objects open(const std::string& location) const override {
        ++opened;
        return to_arm<plm>(p21::read_string(files.at(location)));
    }
};

} // namespace

TEST_CASE("a mass is stated, or derived, or unknown") {
    const std::string known = placed + more_units + volume(100, "#25", "1000.") + density;
    CHECK(*facts(known).volume_mm3 == doctest::Approx(1e6));
    CHECK(*facts(known).density_kg_m3 == doctest::Approx(2700));
    CHECK(*facts(known).mass_kg == doctest::Approx(2.7));
    CHECK(facts(known, 14).mass_is_derived);

    const std::string stated =
        known + property(120, "mass property", "#24", "",
                         "MEASURE_REPRESENTATION_ITEM('',MASS_MEASURE(3000.),#80)");
    CHECK(*facts(stated, 14).mass_kg == doctest::Approx(3));
    CHECK_FALSE(facts(stated, 14).mass_is_derived);

    const std::string one_more =
        "#32=PRODUCT_DEFINITION('w',$,#22,#3);#33=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#14,#32,$);";
    CHECK_FALSE(facts(stated + one_more, 14).mass_kg);
}

TEST_CASE("a quantity multiplies a mass, or is one, or makes it unknown") {
    const auto mass = [](const std::string& amount) {
        return facts(
                   replaced(
                       placed, "NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#14,#24,$)",
                       "(ASSEMBLY_COMPONENT_USAGE($)NEXT_ASSEMBLY_USAGE_OCCURRENCE()PRODUCT_DEFINITION_RELATIONSHIP('1','',$,#14,#24)"
                       "PRODUCT_DEFINITION_USAGE()QUANTIFIED_ASSEMBLY_COMPONENT_USAGE(#32));#33=CONTEXT_DEPENDENT_UNIT(#7,'each');#32=MEASURE_WITH_UNIT(" +
                           amount + ')') +
                       more_units + volume(100, "#25", "1000.") + density,
                   14)
            .mass_kg;
    };
    CHECK(*mass("COUNT_MEASURE(4.),#33") == doctest::Approx(10.8));
    CHECK(*mass("MASS_MEASURE(50.),#80") == doctest::Approx(0.05));
    CHECK_FALSE(mass("LENGTH_MEASURE(50.),#81"));
    CHECK_FALSE(mass("DESCRIPTIVE_MEASURE('as required'),#33"));
}

TEST_CASE("the volumes of solids count only where the part states none") {
    const std::string solids = placed + more_units +
                               "#90=SHAPE_ASPECT('','',#25,.F.);#91=SHAPE_ASPECT('','',#25,.F.);" +
                               volume(100, "#90", "1.") + volume(110, "#91", "2.");
    CHECK(*facts(solids).volume_mm3 == doctest::Approx(3000));
    CHECK(*facts(solids + volume(120, "#25", "3.5")).volume_mm3 == doctest::Approx(3500));
}

TEST_CASE("a wrong unit is repaired, and that is said") {
    const sample read(placed +
                      replaced(replaced(more_units, "(#81,-3.)", "(#81,2.)"),
                               "#85=DERIVED_UNIT_ELEMENT(#81", "#85=DERIVED_UNIT_ELEMENT(#80") +
                      volume(100, "#25", "2.") + density);
    const bill_of_materials bill(read.arm);
    CHECK(*bill.facts_of(read.ref<view>(24)).volume_mm3 ==
          doctest::Approx(2 * 16387.064)); // The context's inch.
    CHECK(*bill.facts_of(read.ref<view>(24)).density_kg_m3 == doctest::Approx(2700));
    CHECK(labels(bill.diagnostics()) == "repaired-unit repaired-unit");
}

TEST_CASE("a material is a property, a designation or a product, and never another attribute") {
    CHECK(facts(placed + property(100, "material property", "#24", "material name",
                                  "DESCRIPTIVE_REPRESENTATION_ITEM('','Oak')"))
              .material == "Oak");
    CHECK(facts(placed + property(100, "finish", "#24", "",
                                  "DESCRIPTIVE_REPRESENTATION_ITEM('Oak','oiled')"))
              .material.empty());

    const part_facts designated =
        facts(placed + more_units +
              "#100=MATERIAL_DESIGNATION('Oak',(#25));#101=DATA_ENVIRONMENT('','',(#113));" +
              replaced(replaced(density, "PROPERTY_DEFINITION(", "MATERIAL_PROPERTY("),
                       "PROPERTY_DEFINITION_REPRESENTATION(#112,#111",
                       "MATERIAL_PROPERTY_REPRESENTATION(#112,#111,#101"));
    CHECK(designated.material == "Oak");
    CHECK(*designated.density_kg_m3 == doctest::Approx(2700));

    const sample product(
        placed +
        "#90=PRODUCT('Oak','',$,(#2));#91=PRODUCT_RELATED_PRODUCT_CATEGORY('raw material',$,(#90));#92=PRODUCT_DEFINITION_FORMATION('',$,#90);"
        "#93=PRODUCT_DEFINITION('v',$,#92,#3);#94=MAKE_FROM_USAGE_OPTION('','',$,#24,#93,1,'',#6);");
    CHECK(bill_of_materials(product.arm).facts_of(product.ref<view>(24)).material == "Oak");
    CHECK(assemblies(product.arm).roots() == std::vector{product.ref<view>(14)});
}

TEST_CASE(
    "what a part is made from is written with its defaults, and the other way round for AP203") {
    sample read(support::one_part + "#20=PRODUCT_DEFINITION('stock',$,#12,#13);");
    read.arm.add(
        arm::Make_from_relationship{.id = "m",
                                    .relating_view = read.ref<arm::Part_view_definition>(14),
                                    .related_view = read.ref<arm::Part_view_definition>(20)});
    const mim::model ap203 = to_mim(read.arm, {.protocol = protocols::ap203});
    const sample back(support::data_of(ap203));
    const arm::Make_from_relationship link = *back.arm.all<arm::Make_from_relationship>().begin();
    const auto id = [&](arm::any_ref object) {
        return std::to_string(back.arm.origin(object)->instance);
    };
    CHECK(back.arm[link.relating_view].id == "v");
    CHECK(support::data_of(ap203).find("DESIGN_MAKE_FROM_RELATIONSHIP('m','','',#" +
                                       id(link.related_view) + ",#" + id(link.relating_view) +
                                       ')') != std::string::npos);

    const instance_id added = update(read.file, read.arm).added.front();
    CHECK(
        support::spelt_out(read.file, added)
            .ends_with(
                ",1,'',MEASURE_WITH_UNIT(COUNT_MEASURE(1.),CONTEXT_DEPENDENT_UNIT(DIMENSIONAL_EXPONENTS(0.,0.,0.,0.,0.,0.,0.),'each')))"));
}

TEST_CASE("each route from a stub leads to its file") {
    CHECK(facts(placed + stub_of("w.prt") + external_model).defined_in == "w.prt");
    CHECK(facts(placed + stub_of("w.prt") + assigned).defined_in == "w.prt");
    CHECK(facts(replaced(placed, "PRODUCT_DEFINITION('v',$,#22,#3)",
                         "PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('v',$,#22,#3,(#61))") +
                "#60=DOCUMENT_TYPE('cad_filename');#61=DOCUMENT('','w.stp','',#60);")
              .defined_in == "w.stp");
    CHECK(facts(placed + stub_of("id") + external_model +
                "#70=IDENTIFICATION_ROLE('',$);#71=EXTERNAL_SOURCE(IDENTIFIER('parts'));"
                "#72=APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('w.stp',#70,#71,(#61));")
              .defined_in == "w.stp");
}

TEST_CASE("a drawing defines nothing, nor does an assigned file where there is geometry") {
    CHECK(facts(placed + stub_of("w.pdf") + assigned).defined_in.empty());
    CHECK(facts(replaced(placed, "(#41),#28);", "(#41,#70),#28);#70=SOLID('');") +
                stub_of("w.stp") + assigned)
              .defined_in.empty());
}

TEST_CASE("a stub is marked always, and followed on request") {
    const sample top(placed + stub_of("a") + external_model);
    CHECK(listed(bill_of_materials(top.arm)) == "0cart 1wheel@a");
    CHECK(labels(bill_of_materials(top.arm).diagnostics()) == "not-followed");

    vault files;
    files.files["a"] = support::text_of(replaced(placed, "'wheel'", "'hub'") + more_units +
                                        volume(100, "#25", "1000.") + density);
    const bill_of_materials bill(top.arm, {.follow = &files});
    CHECK(listed(bill) == "0cart 1wheel@a 2hub@a");
    CHECK(labels(bill.diagnostics()) == "other-part"); // Its root is called 'cart'.
    CHECK(*bill.facts_of(top.ref<view>(14)).mass_kg == doctest::Approx(2.7));
    bom_row last;
    for (const bom_row& row : bill.occurrences())
        last = row;
    CHECK(last.placement->is_near(placement({-1, 0, 0, 125.4, 0, -1, 0, 74.6, 0, 0, 1, 0})));
    CHECK(last.location == "a");
}

TEST_CASE("a missing file, a cycle and too great a depth are reported, and the rest is listed") {
    const sample top(placed + stub_of("a") + external_model);
    const auto outcome = [&](const std::string& second, std::size_t depth = 64) {
        vault files;
        files.files = {{"top", ""},
                       {"a", support::text_of(placed + stub_of(second) + external_model)},
                       {"text", "no STEP"},
                       {"empty", support::text_of("")},
                       {"b", support::text_of(support::one_part)}};
        const bill_of_materials bill(top.arm, {.follow = &files, .most_file_depth = depth});
        CHECK(files.opened <= 2);
        CHECK(listed(bill) == "0cart 1wheel@a 2wheel@" + second);
        std::vector<diagnostic> found = bill.diagnostics();
        std::erase_if(found, [](const diagnostic& next) { return next.code == "other-part"; });
        return labels(found);
    };
    CHECK(outcome("b") == "");
    CHECK(outcome("b", 1) == "limit-file-depth");
    CHECK(outcome("gone") == "missing-file");
    CHECK(outcome("text") == "unreadable-file");
    CHECK(outcome("empty") == "no-root");
    CHECK(outcome("top") == "cycle");
    CHECK(outcome("a") == "cycle");
}

TEST_CASE("shared sub-assemblies cost their number, not that of their occurrences") {
    sample read(support::one_part);
    const auto values = read.arm.read(read.ref<arm::Part_view_definition>(14));
    arm::ref<view> top = read.ref<view>(14);
    for (int level = 0; level < 60; ++level) {
        const arm::ref<view> below = std::exchange(top, read.arm.add(values));
        read.arm.add(usage{.relating_view = top, .related_view = below});
        read.arm.add(usage{.relating_view = top, .related_view = below});
    }
    const bill_of_materials bill(read.arm);
    CHECK(bill.totals().back().quantity == 0x1p60);
    auto row = bill.occurrences().begin();
    for (int taken = 0; taken < 60; ++taken)
        ++row;
    CHECK(row->is_leaf);
}

TEST_CASE("a doubtful number gives no mass, and a warning") {
    const auto weighed = [](const std::string& more) {
        const sample read(placed + more_units + more);
        const bill_of_materials bill(read.arm);
        return std::string(bill.facts_of(read.ref<view>(14)).mass_kg ? "known " : "unknown ") +
               labels(bill.diagnostics());
    };
    const auto mass = [](int first, const char* value) {
        return property(first, "mass", "#24", "",
                        std::string("MEASURE_REPRESENTATION_ITEM('',") + value + ")");
    };
    CHECK(weighed(mass(100, "MASS_MEASURE(2.),#80")) == "known ");
    CHECK(weighed(mass(100, "MASS_MEASURE(-2.),#80")) == "unknown doubtful-number");
    CHECK(weighed(mass(100, "MASS_MEASURE(2.),#81")) == "unknown wrong-unit");
    CHECK(weighed(mass(100, "MASS_MEASURE(2.),#80") + mass(104, "MASS_MEASURE(3.),#80")) ==
          "known doubtful-number");
    CHECK(weighed(volume(100, "#25", "-1.") + density) == "unknown doubtful-number");
    CHECK(weighed(mass(100, "MASS_MEASURE(2.),#80") +
                  "#39=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#14,#99,$);") == "unknown ");
    // The cart has a body of its own, beside its wheel.
    CHECK(weighed(mass(100, "MASS_MEASURE(2.),#80") + volume(104, "#15", "9.") +
                  replaced(density, "#24", "#14")) == "unknown doubtful-number");
}

TEST_CASE("an assembly's stated mass goes stale with its components") {
    sample read(
        placed + more_units +
        property(100, "mass", "#14", "", "MEASURE_REPRESENTATION_ITEM('',MASS_MEASURE(2.),#80)"));
    add_component(read.arm, read.ref<view>(14), read.ref<view>(24));
    CHECK(labels(update(read.file, read.arm).diagnostics).ends_with("stale-property"));
}

TEST_CASE("a part that another file defines takes no component") {
    sample read(placed + stub_of("wheel.stp") + external_model);
    const auto nut = read.arm.add(read.arm.read(read.ref<arm::Part_view_definition>(24)));
    CHECK(labels(refusal([&] { add_component(read.arm, read.ref<view>(24), nut); })) ==
          "defined-elsewhere");
}

} // namespace assemblies_test
