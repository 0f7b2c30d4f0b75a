#pragma once

#include "modules/sample.hpp"
#include "support/plm.hpp"

#include <string>

namespace assemblies_test {

using namespace stepmap;
using support::labels;
using support::plm;
using support::refusal;
using sample = support::sample_of<plm>;
using view = arm::Product_view_definition;
using usage = arm::Next_assembly_usage;

/// A cart (#14) in millimetres, with its shape #15, and a wheel (#24) in inches, with #25. #30 uses
/// the one in the other, and has the shape #31. The models, #16 and #26, are left to each test.
inline const std::string cart = support::application + R"(
#2=PRODUCT_CONTEXT('',#1,'mechanical');
#3=PRODUCT_DEFINITION_CONTEXT('part definition',#1,'design');
#4=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#10,#20));
#5=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#6=MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#5);
#7=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);
#8=(CONVERSION_BASED_UNIT('INCH',#6)LENGTH_UNIT()NAMED_UNIT(#7));
#10=PRODUCT('cart','',$,(#2));
#12=PRODUCT_DEFINITION_FORMATION('A',$,#10);
#14=PRODUCT_DEFINITION('v',$,#12,#3);
#15=PRODUCT_DEFINITION_SHAPE('','',#14);
#17=SHAPE_DEFINITION_REPRESENTATION(#15,#16);
#18=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#5))REPRESENTATION_CONTEXT('',''));
#20=PRODUCT('wheel','',$,(#2));
#22=PRODUCT_DEFINITION_FORMATION('A',$,#20);
#24=PRODUCT_DEFINITION('v',$,#22,#3);
#25=PRODUCT_DEFINITION_SHAPE('','',#24);
#27=SHAPE_DEFINITION_REPRESENTATION(#25,#26);
#28=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#8))REPRESENTATION_CONTEXT('',''));
#30=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#14,#24,$);
#31=PRODUCT_DEFINITION_SHAPE('','',#30);
)";

/// The source #41 is one inch along x; the target #44 is at 100 mm, turned a quarter about z.
inline const std::string frames = R"(
#40=CARTESIAN_POINT('',(1.,0.,0.));
#41=AXIS2_PLACEMENT_3D('',#40,$,$);
#42=CARTESIAN_POINT('',(100.,0.,0.));
#43=DIRECTION('',(0.,1.,0.));
#44=AXIS2_PLACEMENT_3D('',#42,$,#43);
)";
inline const placement wheel_in_cart({0, -1, 0, 100, 1, 0, 0, -25.4, 0, 0, 1, 0});

inline const std::string models =
    "#16=SHAPE_REPRESENTATION('',(#44),#18);\n#26=SHAPE_REPRESENTATION('',(#41),#28);\n";

/// The relationship form, with its two models and its two items in the given order.
inline std::string related(const std::string& shapes = "#26,#16",
                           const std::string& items = "#41,#44") {
    return "#50=ITEM_DEFINED_TRANSFORMATION('',''," + items +
           ");\n#51=(REPRESENTATION_RELATIONSHIP('',''," + shapes +
           ")REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(#50)SHAPE_REPRESENTATION_RELATIONSHIP());\n"
           "#52=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#51,#31);\n";
}

inline const std::string mapped = R"(
#16=SHAPE_REPRESENTATION('',(#44,#51),#18);
#26=SHAPE_REPRESENTATION('',(#41),#28);
#50=REPRESENTATION_MAP(#41,#26);
#51=MAPPED_ITEM('',#50,#44);
#52=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);
#53=SHAPE_REPRESENTATION('',(#51),#52);
#54=SHAPE_DEFINITION_REPRESENTATION(#31,#53);
)";

inline std::string replaced(std::string text, const std::string& old, const std::string& with) {
    return text.replace(text.find(old), old.size(), with);
}

inline std::optional<placement> placement_in(const sample& read) {
    return assemblies(read.arm).placement_of(read.ref<usage>(30));
}

} // namespace assemblies_test
