#pragma once

#include <stepmap/modules/detail/module_with_rules.hpp>
#include <stepmap/modules/product_version/module.hpp>
#include <stepmap/modules/product_view_definition/arm.hpp>
#include <stepmap/modules/product_view_definition/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1019: views of a product version, and their contexts.
struct product_view_definition : detail::module_with_rules<product_view_definition> {
    static constexpr const char* name = "Product_view_definition";
    static constexpr int part = 1019;
    static constexpr auto uses = types<product_version>;
    static constexpr auto arm_entities =
        types<arm::View_definition_context, arm::Product_view_definition>;
    static constexpr auto mim_declarations =
        types<mim::product_definition_context_association,
              mim::product_definition_with_associated_documents, mim::name_attribute,
              mim::description_attribute, mim::id_attribute>;
};

} // namespace stepmap::modules
