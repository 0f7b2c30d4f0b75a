#pragma once

#include <stepmap/mapping/schema.hpp>
#include <stepmap/modules/approval/module.hpp>
#include <stepmap/modules/date_time_assignment/module.hpp>
#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/envelope/arm.hpp>
#include <stepmap/modules/envelope/mim.hpp>
#include <stepmap/modules/message/module.hpp>
#include <stepmap/modules/person_organization_assignment/module.hpp>
#include <stepmap/modules/product_view_definition_properties/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1265: the record of one transmission of a message, and of its receipts.
struct envelope : detail::library_module {
    static constexpr const char* name = "Envelope";
    static constexpr int part = 1265;
    static constexpr object_identifiers identifiers{
        .document = "{ iso standard 10303 part(1265) version(1) }",
        .arm = "{ iso standard 10303 part(1265) version(1) schema(1) "
               "envelope-arm(1) }",
        .mim = "{ iso standard 10303 part(1265) version(1) schema(1) "
               "envelope-mim(2) }"};
    static constexpr auto uses =
        types<approval, date_time_assignment, message, person_organization_assignment,
              product_view_definition_properties>;
    static constexpr auto arm_entities = types<arm::Envelope, arm::Envelope_relationship>;
    static constexpr auto arm_selects =
        types<arm::envelope_approval_select, arm::envelope_date_time_select,
              arm::envelope_person_organization_select, arm::envelope_property_select>;
    static constexpr auto mim_declarations =
        types<mim::envelope, mim::envelope_relationship, mim::envelope_approval, mim::envelope_date,
              mim::envelope_date_and_time, mim::envelope_organization_item,
              mim::envelope_person_organization_item>;
    static constexpr auto extends =
        types<arm::Approval_assignment, arm::Date_or_date_time_assignment,
              arm::Organization_or_person_in_organization_assignment, arm::Assigned_property>;
};

} // namespace stepmap::modules
