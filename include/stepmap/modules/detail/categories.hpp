#pragma once

#include <stepmap/mim/instance.hpp>
#include <stepmap/resources/product_definition.hpp>

#include <cstddef>
#include <map>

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

/// The same for one name and many questions, which may all be about one product.
class category_counts {
public:
    explicit category_counts(const char* name) : name_(name) {}

    std::size_t of(const mim::instance& product) {
        std::size_t& known = counts_[product.id()];
        if (known == 0)
            known = count_categories(product, name_) + 1;
        return known - 1;
    }

private:
    const char* name_;
    std::map<instance_id, std::size_t> counts_; ///< One more than each count.
};

} // namespace stepmap::detail
