#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/document_definition/module.hpp>
#include <stepmap/modules/document_properties/arm.hpp>
#include <stepmap/modules/document_properties/mim.hpp>
#include <stepmap/modules/measure_representation/module.hpp>
#include <stepmap/modules/property_assignment/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1126: the format, size, origin and content of documents and files.
struct document_properties : detail::module_with_rules<document_properties> {
    static constexpr const char* name = "Document_properties";
    static constexpr int part = 1126;
    static constexpr auto uses =
        types<document_definition, measure_representation, property_assignment>;
    static constexpr auto arm_entities =
        types<arm::Assigned_document_property, arm::Document_property_representation,
              arm::Descriptive_document_property, arm::Numerical_document_property>;
    static constexpr auto arm_selects = types<arm::document_property_item>;
    static constexpr auto mim_declarations = types<mim::property_definition_representation>;
};

} // namespace stepmap::modules
