#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/part_and_version_identification/module.hpp>
#include <stepmap/modules/part_view_definition/arm.hpp>
#include <stepmap/modules/part_view_definition/mim.hpp>
#include <stepmap/modules/product_view_definition/module.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1023: views of parts.
struct part_view_definition : detail::module_with_rules<part_view_definition> {
    static constexpr const char* name = "Part_view_definition";
    static constexpr int part = 1023;
    static constexpr auto uses = types<part_and_version_identification, product_view_definition>;
    static constexpr auto arm_entities = types<arm::Part_view_definition>;
    static constexpr auto mim_declarations = types<mim::product_definition>;
};

} // namespace stepmap::modules
