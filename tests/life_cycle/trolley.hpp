#pragma once

#include "modules/sample.hpp"
#include "support/plm.hpp"

#include <string>

namespace life_cycle_test {

using namespace stepmap;
using support::labels;
using support::plm;
using support::plm_model;
using support::refusal;
using sample = support::sample_of<plm>;

/// The view #14 of A-1 holds that of W (#24) twice, by #30 and #31. #42 is its design for the
/// configuration C, and #50 and #51 are the first and last day of 2026.
inline const std::string trolley = support::one_part + R"(
#20=PRODUCT('W','',$,(#2));#21=PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(#20));
#22=PRODUCT_DEFINITION_FORMATION('A',$,#20);#24=PRODUCT_DEFINITION('v',$,#22,#13);
#30=NEXT_ASSEMBLY_USAGE_OCCURRENCE('1','',$,#14,#24,$);#31=NEXT_ASSEMBLY_USAGE_OCCURRENCE('2','',$,#14,#24,$);
#39=PRODUCT_CONCEPT_CONTEXT('',#1,'');#40=PRODUCT_CONCEPT('T','',$,#39);
#41=CONFIGURATION_ITEM('C','',$,#40,$);#42=CONFIGURATION_DESIGN(#41,#12);
#50=CALENDAR_DATE(2026,1,1);#51=CALENDAR_DATE(2026,31,12);
)";

inline bool has(const std::string& text, const std::string& piece) {
    return text.find(piece) != std::string::npos;
}

/// Each instance of the file, without ids.
inline std::string spelt_out(const mim::model& file) {
    std::string text;
    for (const instance_id id : file.ids())
        text += support::spelt_out(file, id) + '\n';
    return text;
}

} // namespace life_cycle_test
