#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/part_and_version_identification/arm.hpp>
#include <stepmap/modules/product_view_definition/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A part version as seen in one context: what shapes and assemblies hang on.
struct Part_view_definition {
    std::optional<std::string> id{};
    std::optional<std::string> name{};
    std::optional<std::string> additional_characterization{};
    ref<View_definition_context> initial_context{};
    set<ref<View_definition_context>> additional_contexts{};
    ref<Part_version> defined_version{};
    using express = declared<subtype_of<Product_view_definition>>;
    STEPMAP_ENTITY(Part_view_definition, id, name, additional_characterization, initial_context,
                   additional_contexts, defined_version);
};

} // namespace stepmap::arm
