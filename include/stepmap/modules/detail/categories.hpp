#pragma once

#include <stepmap/mim/instance.hpp>
#include <stepmap/resources/product_definition.hpp>

#include <cstddef>

namespace stepmap::detail {

inline mim::instance product_of_version(const mim::instance& version) {
    return version.get<mim::product_definition_formation, "of_product">().target();
}

inline mim::instance product_of_view(const mim::instance& view) {
    return product_of_version(view.get<mim::product_definition, "formation">().target());
}

/// How many category instances of that name list the product.
inline std::size_t count_categories(const mim::instance& product, const char* name) {
    std::size_t count = 0;
    for (const mim::instance& category :
         product.used_in<mim::product_related_product_category, "products">())
        count += category.get<mim::product_category, "name">().text() == name ? 1U : 0U;
    return count;
}

inline bool is_in_category(const mim::instance& product, const char* name) {
    return count_categories(product, name) != 0;
}

} // namespace stepmap::detail
