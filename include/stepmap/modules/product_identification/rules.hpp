#pragma once

#include <stepmap/modules/product_identification/module.hpp>

#include <string>

namespace stepmap::detail {

template <>
struct rules_of<modules::product_identification> {
    static void check_arm(const arm::objects& model, rule_report& rules) {
        for (const auto object : model.refs<arm::Product>()) {
            const arm::Product product = model.read(object);
            bool is_named = false;
            for (const char letter : product.id + product.name.value_or(""))
                is_named =
                    is_named || (static_cast<unsigned char>(letter) > ' ' && letter != '\x7F');
            if (!is_named)
                rules.broken(object, "Product.IP1", "both id and name are blank",
                             severity::warning);
        }
    }
};

} // namespace stepmap::detail
