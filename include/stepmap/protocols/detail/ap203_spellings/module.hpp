#pragma once

#include <stepmap/modules/approval/module.hpp>
#include <stepmap/modules/contract/module.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/part_view_definition/module.hpp>
#include <stepmap/modules/person_organization_assignment/module.hpp>
#include <stepmap/modules/security_classification/module.hpp>
#include <stepmap/protocols/cc_design.hpp>

namespace stepmap::protocols::detail {

struct ap203_spellings : stepmap::detail::library_module {
    static constexpr auto uses =
        types<modules::approval, modules::contract, modules::part_view_definition,
              modules::person_organization_assignment, modules::security_classification>;
    static constexpr auto mim_declarations = types<
        mim::cc_design_approval, mim::cc_design_contract, mim::cc_design_date_and_time_assignment,
        mim::cc_design_person_and_organization_assignment, mim::cc_design_security_classification,
        mim::design_context, mim::mechanical_context, mim::product_type>;
    static constexpr auto extends =
        types<arm::Approval, arm::Approval_assignment, arm::Approving_person_organization,
              arm::Contract_assignment, arm::Date_or_date_time_assignment,
              arm::Organization_or_person_in_organization_assignment,
              arm::Security_classification_assignment, arm::Time_offset, arm::Product, arm::Part,
              arm::Product_version, arm::View_definition_context>;
};

} // namespace stepmap::protocols::detail
