#pragma once

#include <stepmap/arm/try_read.hpp>
#include <stepmap/express/detail/number_set.hpp>
#include <stepmap/jobs/detail/wording.hpp>
#include <stepmap/modules/product_categorization/arm.hpp>

namespace stepmap::detail {

/// The products in the category 'raw material'.
inline number_set raw_materials_of(const arm::objects& model) {
    number_set found;
    for (const auto object : model.refs<arm::Product_category_assignment>()) {
        const arm::Product_category_assignment listing = model.read(object);
        if (const auto category = arm::try_read<arm::Product_category>(model, listing.category);
            category && is_named(category->name, "raw material"))
            for (const arm::any_ref product : listing.products)
                found.push_back(product.key());
    }
    found.sort();
    return found;
}

} // namespace stepmap::detail
