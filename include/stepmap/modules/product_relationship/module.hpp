#pragma once

#include <stepmap/modules/detail/library_module.hpp>
#include <stepmap/modules/product_identification/module.hpp>
#include <stepmap/modules/product_relationship/arm.hpp>
#include <stepmap/modules/product_relationship/mim.hpp>

namespace stepmap::modules {

/// ISO/TS 10303-1024: links between products.
struct product_relationship : detail::library_module {
    static constexpr const char* name = "Product_relationship";
    static constexpr int part = 1024;
    static constexpr auto uses = types<product_identification>;
    static constexpr auto arm_entities = types<arm::Product_relationship>;
    static constexpr auto mim_declarations =
        types<mim::product_relationship, mim::envelope_relationship, mim::message_relationship>;
};

} // namespace stepmap::modules
