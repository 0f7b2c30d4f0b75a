#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/product_view_definition_relationship/arm.hpp>
#include <stepmap/modules/value_with_unit/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// A component somewhere in an assembly.
struct Assembly_component_relationship {
    std::optional<std::string> id{};
    std::optional<std::string> relation_type{};
    std::optional<std::string> description{};
    ref<Product_view_definition> relating_view{};   ///< The assembly.
    ref<Product_view_definition> related_view{};    ///< The component.
    std::optional<ref<Value_with_unit>> quantity{}; ///< Unset means one.
    std::optional<std::string> location_indicator{};
    using express = declared<subtype_of<View_definition_usage>, abstract>;
    STEPMAP_ENTITY(Assembly_component_relationship, id, relation_type, description, relating_view,
                   related_view, quantity, location_indicator);
};

/// A component in its direct parent. These alone make the assembly tree.
struct Next_assembly_usage {
    std::optional<std::string> id{};
    std::optional<std::string> relation_type{};
    std::optional<std::string> description{};
    ref<Product_view_definition> relating_view{};   ///< The assembly.
    ref<Product_view_definition> related_view{};    ///< The component.
    std::optional<ref<Value_with_unit>> quantity{}; ///< Unset means one.
    std::optional<std::string> location_indicator{};
    using express = declared<subtype_of<Assembly_component_relationship>>;
    STEPMAP_ENTITY(Next_assembly_usage, id, relation_type, description, relating_view, related_view,
                   quantity, location_indicator);
};

/// A component at some depth that is not stated.
struct Promissory_usage {
    std::optional<std::string> id{};
    std::optional<std::string> relation_type{};
    std::optional<std::string> description{};
    ref<Product_view_definition> relating_view{};   ///< The assembly.
    ref<Product_view_definition> related_view{};    ///< The component.
    std::optional<ref<Value_with_unit>> quantity{}; ///< Unset means one.
    std::optional<std::string> location_indicator{};
    using express = declared<subtype_of<Assembly_component_relationship>>;
    STEPMAP_ENTITY(Promissory_usage, id, relation_type, description, relating_view, related_view,
                   quantity, location_indicator);
};

/// Names one occurrence several levels down. It adds no component.
struct Component_upper_level_identification {
    std::optional<std::string> id{};
    std::optional<std::string> relation_type{};
    std::optional<std::string> description{};
    ref<Product_view_definition> relating_view{};   ///< The assembly.
    ref<Product_view_definition> related_view{};    ///< The component.
    std::optional<ref<Value_with_unit>> quantity{}; ///< Unset means one.
    std::optional<std::string> location_indicator{};
    ref<Assembly_component_relationship> upper_assembly_relationship{};
    ref<Next_assembly_usage> sub_assembly_relationship{};
    using express = declared<subtype_of<Assembly_component_relationship>>;
    STEPMAP_ENTITY(Component_upper_level_identification, id, relation_type, description,
                   relating_view, related_view, quantity, location_indicator,
                   upper_assembly_relationship, sub_assembly_relationship);
};

} // namespace stepmap::arm
