#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/product_identification/arm.hpp>
#include <stepmap/modules/product_identification/mim.hpp>

#include <string>

namespace stepmap::detail {

struct product_identification_rules {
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
