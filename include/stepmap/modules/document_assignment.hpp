#pragma once

#include <stepmap/mapping.hpp>
#include <stepmap/modules/document_assignment/arm.hpp>
#include <stepmap/modules/document_assignment/mapping.hpp>
#include <stepmap/modules/document_assignment/mim.hpp>
#include <stepmap/modules/document_assignment/rules.hpp>
#include <stepmap/modules/document_definition.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1122: ties documents to the data that they are about.
struct document_assignment : application_module, detail::document_assignment_rules {
    static constexpr const char* name = "Document_assignment";
    static constexpr int part = 1122;
    static constexpr auto uses = types<document_definition>;
    static constexpr auto arm_entities =
        types<arm::Document_assignment, arm::Partial_document_assignment>;
    static constexpr auto mim_declarations =
        types<mim::role_association, mim::document_reference_item, mim::applied_document_reference,
              mim::applied_document_usage_constraint_assignment, mim::document_product_equivalence>;
};

} // namespace stepmap::modules
