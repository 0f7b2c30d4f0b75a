#pragma once

#include <stepmap/mapping/traits.hpp>

// Fills and pieces of paths that several modules share, and that yours may use.
namespace stepmap::conventions {

/// A new context joins the file's application context, or one that is made for all.
inline constexpr clause in_application_context =
    fill("application_context_element.frame_of_reference -> application_context").as_in_file();
inline constexpr clause default_application =
    fill("application_context.application = 'product data management'").adjustable();
inline constexpr clause unnamed_context = fill("application_context_element.name = ''");

/// From a `product` to each category that lists it.
inline constexpr const char* to_category =
    "product <- product_related_product_category.products[i] "
    "product_related_product_category <= product_category";

/// From an instance to the value of an attribute that the MIM derives from another instance.
inline constexpr const char* to_id =
    "id_attribute_select <- id_attribute.identified_item id_attribute.attribute_value";
inline constexpr const char* to_name =
    "name_attribute_select <- name_attribute.named_item name_attribute.attribute_value";
inline constexpr const char* to_description =
    "description_attribute_select <- description_attribute.described_item "
    "description_attribute.attribute_value";
inline constexpr const char* to_role_name =
    "role_select <- role_association.item_with_role role_association.role -> object_role "
    "object_role.name";

} // namespace stepmap::conventions
