#pragma once

#include <stepmap/modules/detail/common_rules.hpp>
#include <stepmap/modules/product_version/module.hpp>

namespace stepmap::detail {

template <>
struct rules_of<modules::product_version> {
    static void check_mim(const mim::view& file, rule_report& rules) {
        using formation = mim::product_definition_formation;
        uniqueness versions;
        for (const mim::instance& version : file.all<formation>()) {
            const mim::instance product = version.get<formation, "of_product">().target();
            const std::optional<std::string> id = version.get<formation, "id">().text();
            if (product && id && versions.is_repeat(product.id(), 0, *id))
                rules.broken(version, "product_definition_formation.UR1",
                             "the product has another version with this id");
        }
    }
};

} // namespace stepmap::detail
