#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/document_assignment/arm.hpp>
#include <stepmap/modules/document_assignment/mim.hpp>
#include <stepmap/modules/document_definition/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1122: ties documents to the data that they are about.
struct document_assignment : detail::module_with_rules<document_assignment> {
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
