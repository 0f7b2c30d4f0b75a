#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_version/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// The domain and stage for which a view holds. Some view must use it.
struct View_definition_context {
    std::string application_domain{};
    std::string life_cycle_stage{}; ///< Empty means any.
    std::optional<std::string> description{};
    using express = declared<dependent>;
    STEPMAP_ENTITY(View_definition_context, application_domain, life_cycle_stage, description);
};

/// A product version as seen in one context.
struct Product_view_definition {
    std::optional<std::string> id{};
    std::optional<std::string> name{};
    std::optional<std::string> additional_characterization{};
    ref<View_definition_context> initial_context{};
    set<ref<View_definition_context>> additional_contexts{};
    ref<Product_version> defined_version{};
    STEPMAP_ENTITY(Product_view_definition, id, name, additional_characterization, initial_context,
                   additional_contexts, defined_version);
};

} // namespace stepmap::arm
