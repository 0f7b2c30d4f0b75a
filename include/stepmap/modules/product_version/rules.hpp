#pragma once

#include <stepmap/mapping/rule_report.hpp>
#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/product_version/arm.hpp>
#include <stepmap/modules/product_version/mim.hpp>

namespace stepmap::detail {

struct product_version_rules {
    static void check_mim(const mim::view& file, rule_report& rules) {
        using formation = mim::product_definition_formation;
        uniqueness versions;
        for (const mim::instance& version : file.all<formation>()) {
            const mim::instance product = version.get<formation, "of_product">().target();
            if (product && versions.is_repeat(product.id(), 0,
                                              version.get<formation, "id">().text().value_or("")))
                rules.broken(version, "product_definition_formation.UR1",
                             "the product has another version with this id");
        }
    }
};

} // namespace stepmap::detail
