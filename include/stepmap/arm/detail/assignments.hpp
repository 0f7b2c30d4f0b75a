#pragma once

#include <stepmap/arm/detail/entity_info.hpp>

#include <cstddef>
#include <string_view>

namespace stepmap::arm::detail {

/// The member in which an assignment holds what it is assigned to; `no_member` for other entities.
inline int item_member(const entity_info& entity) {
    for (const char* name : {"items", "item", "assigned_to", "is_assigned_to", "described_element"})
        if (const int member = entity.find(name); member != no_member) {
            const member_type& type = *entity.attributes[static_cast<std::size_t>(member)].type;
            if (type.refers() && type.element.targets.size == 0)
                return member;
        }
    return no_member;
}

/// The same, and the products of a category.
inline int listed_member(const entity_info& entity) {
    return std::string_view(entity.name) == "Product_category_assignment" ? entity.find("products")
                                                                          : item_member(entity);
}

} // namespace stepmap::arm::detail
