#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/foundation_representation/arm.hpp>
#include <stepmap/modules/independent_property/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

using property_assignment_select = extensible_select<"property_assignment_select">;
using represented_definition = extensible_select<"represented_definition">;

/// A property that something has.
struct Assigned_property {
    std::optional<std::string> id{};
    std::string name{};
    std::optional<std::string> description{};
    property_assignment_select described_element{};
    STEPMAP_ENTITY(Assigned_property, id, name, description, described_element);
};

/// A property of a known kind, and named by it: a user-defined attribute.
struct Applied_independent_property {
    std::optional<std::string> id{};
    std::optional<std::string> description{};
    property_assignment_select described_element{};
    ref<Independent_property> base_independent_property{};
    using express = declared<subtype_of<Assigned_property>,
                             derived<"name", "base_independent_property", "property_type">>;
    STEPMAP_ENTITY(Applied_independent_property, id, description, described_element,
                   base_independent_property);
};

struct property_represented_definition
    : based_on<represented_definition, Independent_property, Assigned_property> {};

/// The link from a definition to a value.
struct Property_definition_representation {
    std::optional<std::string> description{};
    represented_definition definition{};
    ref<Representation> rep{};
    std::optional<std::string> role{};
    using express = declared<abstract>;
    STEPMAP_ENTITY(Property_definition_representation, description, definition, rep, role);
};

/// The link from a property to its value.
struct Property_representation {
    std::optional<std::string> description{};
    ref<Assigned_property> property{};
    ref<Representation> rep{};
    std::optional<std::string> role{};
    using express =
        declared<subtype_of<Property_definition_representation>, renamed<"definition", "property">>;
    STEPMAP_ENTITY(Property_representation, description, property, rep, role);
};

} // namespace stepmap::arm
