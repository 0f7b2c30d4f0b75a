// An edit reaches nothing but its own object, though the instances serve others too.
#include "editing/sample.hpp"

#include <doctest/doctest.h>

namespace editing {

using namespace stepmap;

/// A shape, and a length of 2 on the part. Each is in millimetres (`#30`) or inches (`#32`).
std::string shape_and_length(const std::string& shape_in, const std::string& length_in) {
    return "#30=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));\n"
           "#31=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#30);\n"
           "#32=(CONVERSION_BASED_UNIT('inch',#31)LENGTH_UNIT()NAMED_UNIT(#33));\n"
           "#33=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);\n"
           "#34=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((" +
           shape_in +
           "))REPRESENTATION_CONTEXT('',''));\n"
           "#35=CARTESIAN_POINT('',(1.,2.,3.));#36=SHAPE_REPRESENTATION('',(#35),#34);\n"
           "#37=PROPERTY_DEFINITION('length',$,#12);\n"
           "#38=MEASURE_REPRESENTATION_ITEM('length',LENGTH_MEASURE(2.)," +
           length_in +
           ");\n#39=REPRESENTATION_CONTEXT('','');#40=REPRESENTATION('',(#38),#39);\n"
           "#41=PROPERTY_DEFINITION_REPRESENTATION(#37,#40);\n";
}

TEST_CASE("editing a unit that the geometry uses does not rescale the geometry") {
    sample edited(shape_and_length("#30", "#30"));
    const auto unit = edited.ref<arm::Unit>(30);
    edited.model[unit].prefix.reset();
    edited.update();
    CHECK(edited.file.text(30) == "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
    CHECK(edited.file.text(38) == "MEASURE_REPRESENTATION_ITEM('length',LENGTH_MEASURE(2.),#42)");
    CHECK(edited.file.text(42) == "(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT($,.METRE.))");
    CHECK(edited.model.origin(unit) == arm::origin{42});
}

TEST_CASE("nor does editing what that unit is converted from") {
    sample edited(shape_and_length("#32", "#32"));
    edited.at<arm::Unit>(30).prefix.reset();
    const changes made = update(edited.file, edited.model);
    CHECK(made.changed == std::vector<instance_id>{38});
    CHECK(made.removed.empty());
    CHECK(made.added.size() == 3);
}

TEST_CASE("a unit that the geometry does not use is edited in place") {
    sample edited(shape_and_length("#30", "#32"));
    edited.at<arm::Conversion_based_unit>(32).name = "in";
    CHECK(edited.update() == "#32=(CONVERSION_BASED_UNIT('in',#31)LENGTH_UNIT()NAMED_UNIT(#33))\n");
}

TEST_CASE("removing an assignment leaves it to the items that the ARM does not show") {
    sample edited("#30=APPROVAL_STATUS('approved');#31=APPROVAL(#30,'');\n"
                  "#32=APPLIED_APPROVAL_ASSIGNMENT(#31,(#11,#14));\n");
    edited.model.erase(edited.ref<arm::Approval_assignment>(32));
    SUBCASE("the approval stays") {
        CHECK(edited.update() == "#32=APPLIED_APPROVAL_ASSIGNMENT(#31,(#14))\n");
    }
    SUBCASE("so the approval cannot go") {
        edited.model.erase(edited.ref<arm::Approval>(31));
        CHECK(support::labels(edited.refusal()) == "still-referenced");
    }
}

TEST_CASE("an assignment that also gives a file its version is split") {
    sample edited("#30=DOCUMENT_TYPE('');#31=DOCUMENT_FILE('a','',$,#30,'',$);\n"
                  "#32=DOCUMENT_REPRESENTATION_TYPE('digital',#31);\n"
                  "#33=IDENTIFICATION_ROLE('version',$);\n"
                  "#34=APPLIED_IDENTIFICATION_ASSIGNMENT('1',#33,(#31,#10));\n");
    edited.at<arm::Identification_assignment>(34).identifier = "2";
    CHECK(edited.update() == "#34=APPLIED_IDENTIFICATION_ASSIGNMENT('1',#33,(#31))\n"
                             "#35=APPLIED_IDENTIFICATION_ASSIGNMENT('2',#33,(#10))\n");
}

TEST_CASE("a subtype that only restricts a value goes with that value") {
    SUBCASE("a length becomes a count") {
        sample edited("#30=(NAMED_UNIT(*)SI_UNIT($,.METRE.));\n"
                      "#31=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.),#30);\n");
        edited.at<arm::Value_with_unit>(31).value_component.type = "count_measure";
        CHECK(edited.update() == "#31=MEASURE_WITH_UNIT(COUNT_MEASURE(2.),#30)\n");
    }
    SUBCASE("a design context gets another stage") {
        sample edited("#30=DESIGN_CONTEXT('',#1,'design');#31=PRODUCT_DEFINITION('e',$,#11,#30);\n",
                      "CONFIG_CONTROL_DESIGN");
        edited.at<arm::View_definition_context>(30).life_cycle_stage = "support";
        CHECK(edited.update() == "#30=PRODUCT_DEFINITION_CONTEXT('',#1,'support')\n");
    }
}

TEST_CASE("a new view takes the context as the file's views of its kind have it") {
    sample edited("#30=DESIGN_CONTEXT('',#1,'design');#31=PRODUCT_DEFINITION('e','',#11,#30);\n",
                  "CONFIG_CONTROL_DESIGN");
    arm::Part_view_definition view = edited.at<arm::Part_view_definition>(31);
    view.id = "f";
    edited.model.add(view);
    CHECK(edited.update() == "#32=PRODUCT_DEFINITION('f','',#11,#30)\n");
}

} // namespace editing
