#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/configuration_item/arm.hpp>
#include <stepmap/modules/effectivity_application/arm.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>

namespace stepmap::arm {

/// A usage applies to a variant, at some dates or in some of the variant's units. A domain that
/// several share is written once for each, and read back as equal objects.
struct Item_usage_effectivity {
    ref<Effectivity> effectivity_domain{};
    ref<View_definition_usage> item_usage_relationship{};
    ref<Item_design_association> resolved_configuration{};
    STEPMAP_ENTITY(Item_usage_effectivity, effectivity_domain, item_usage_relationship,
                   resolved_configuration);
};

} // namespace stepmap::arm
