#pragma once

#include <stepmap/modules/approval.hpp>
#include <stepmap/modules/contract.hpp>
#include <stepmap/modules/part_view_definition.hpp>
#include <stepmap/modules/person_organization_assignment.hpp>
#include <stepmap/modules/security_classification.hpp>
#include <stepmap/protocols/detail/ap203_spellings/module.hpp>

// How AP203 edition 1 spells what the modules map. These are read whatever the header says.
namespace stepmap {

namespace detail {
inline constexpr const char* roleless_date_of =
    "approval <- approval_date_time.dated_approval approval_date_time "
    "!{role_select <- role_association.item_with_role} "
    "approval_date_time.date_time -> date_time_select";
inline constexpr const char* roleless_date_remark =
    "a date with no role is taken as the actual one";
} // namespace detail

template <>
struct mapping<arm::Approval, protocols::detail::ap203_spellings> {
    using object = arm::Approval;
    static constexpr auto clauses =
        clauses_of(map<&object::actual_date>({detail::roleless_date_of, detail::as_calendar_date})
                       .spelling()
                       .fallback()
                       .reported(detail::roleless_date_remark, severity::note),
                   map<&object::actual_date>({detail::roleless_date_of, detail::as_date_and_time})
                       .spelling()
                       .fallback()
                       .reported(detail::roleless_date_remark, severity::note));
};

template <>
struct mapping<arm::Approval_assignment, protocols::detail::ap203_spellings> {
    using object = arm::Approval_assignment;
    static constexpr auto clauses =
        clauses_of(element("cc_design_approval").spelling(),
                   map<&object::items>("cc_design_approval.items[i] -> approved_item").spelling());
};

template <>
struct mapping<arm::Approving_person_organization, protocols::detail::ap203_spellings> {
    using object = arm::Approving_person_organization;
    static constexpr auto clauses = clauses_of(
        map<&object::approval_date>(
            "approval_person_organization <- cc_design_date_and_time_assignment.items[i] "
            "{date_and_time_assignment.role -> date_time_role "
            "(date_time_role.name = 'sign_off_date') (date_time_role.name = 'sign off')} "
            "date_and_time_assignment.assigned_date_and_time -> date_and_time")
            .spelling());
};

template <>
struct mapping<arm::Contract_assignment, protocols::detail::ap203_spellings> {
    using object = arm::Contract_assignment;
    static constexpr auto clauses = clauses_of(
        element("cc_design_contract").spelling(),
        map<&object::items>("cc_design_contract.items[i] -> contracted_item").spelling());
};

template <>
struct mapping<arm::Date_or_date_time_assignment, protocols::detail::ap203_spellings> {
    using object = arm::Date_or_date_time_assignment;
    static constexpr auto clauses = clauses_of(
        element("cc_design_date_and_time_assignment").spelling(),
        map<&object::items>("cc_design_date_and_time_assignment.items[i] -> date_time_item")
            .spelling());
};

template <>
struct mapping<arm::Organization_or_person_in_organization_assignment,
               protocols::detail::ap203_spellings> {
    using object = arm::Organization_or_person_in_organization_assignment;
    static constexpr auto clauses = clauses_of(
        element("cc_design_person_and_organization_assignment").spelling(),
        map<&object::items>(
            "cc_design_person_and_organization_assignment.items[i] -> person_organization_item")
            .spelling());
};

template <>
struct mapping<arm::Security_classification_assignment, protocols::detail::ap203_spellings> {
    using object = arm::Security_classification_assignment;
    static constexpr auto clauses = clauses_of(
        element("cc_design_security_classification").spelling(),
        map<&object::items>("cc_design_security_classification.items[i] -> classified_item")
            .spelling());
};

// There is no .EXACT.; a zero offset ahead means the same.
template <>
struct mapping<arm::Time_offset, protocols::detail::ap203_spellings> {
    using object = arm::Time_offset;
    static constexpr auto clauses =
        clauses_of(map<&object::sense>("coordinated_universal_time_offset.sense = .AHEAD.")
                       .means("exact")
                       .only_in("ap203"));
};

template <>
struct mapping<arm::Product, protocols::detail::ap203_spellings> {
    static constexpr auto clauses =
        clauses_of(fill("product_context => mechanical_context").only_in("ap203"));
};

// 'part' is not allowed as the name of a category that lists products.
template <>
struct mapping<arm::Part, protocols::detail::ap203_spellings> {
    static constexpr auto clauses = clauses_of(
        element({"product {", conventions::to_category,
                 "(product_category.name = 'detail') (product_category.name = 'assembly') "
                 "(product_category.name = 'inseparable_assembly') "
                 "(product_category.name = 'customer_furnished_equipment') "
                 "(product_category.name = 'part') (product_category.name = 'raw material') "
                 "(product_category.name = 'tool')}"})
            .only_in("ap203"));
};

template <>
struct mapping<arm::Product_version, protocols::detail::ap203_spellings> {
    static constexpr auto clauses = clauses_of(
        fill("product_definition_formation => product_definition_formation_with_specified_source "
             "product_definition_formation_with_specified_source.make_or_buy = .NOT_KNOWN.")
            .only_in("ap203"));
};

template <>
struct mapping<arm::View_definition_context, protocols::detail::ap203_spellings> {
    using object = arm::View_definition_context;
    static constexpr auto clauses = clauses_of(fill("product_definition_context => design_context")
                                                   .when<&object::life_cycle_stage>("design")
                                                   .only_in("ap203"));
};

} // namespace stepmap
