#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/modules/document_definition/arm.hpp>
#include <stepmap/modules/measure_representation/arm.hpp>
#include <stepmap/modules/property_assignment/arm.hpp>

#include <optional>
#include <string>

namespace stepmap::arm {

/// The properties of one file or document definition.
struct Assigned_document_property {
    std::optional<std::string> id{};
    std::string name{"document property"}; ///< Under another, it is read back as its supertype.
    std::optional<std::string> description{};
    property_assignment_select described_element{};
    using express = declared<subtype_of<Assigned_property>>;
    STEPMAP_ENTITY(Assigned_document_property, id, name, description, described_element);
};

/// One group of them, such as 'document format'. Its context is of the kind 'document parameters'.
struct Document_property_representation {
    std::optional<std::string> id{};
    std::string name{};
    std::optional<std::string> description{};
    ref<Representation_context> context_of_items{};
    set<ref<Representation_item>, 1> items{};
    using express = declared<subtype_of<Representation>>;
    STEPMAP_ENTITY(Document_property_representation, id, name, description, context_of_items,
                   items);
};

/// A text among them, such as the 'data format'.
struct Descriptive_document_property {
    std::string name{};
    std::string string_value{};
    using express = declared<subtype_of<String_representation_item>>;
    STEPMAP_ENTITY(Descriptive_document_property, name, string_value);
};

/// A number among them, such as the 'file size'.
struct Numerical_document_property {
    std::string name{};
    ref<Unit> unit{};
    measure_value value_component{};
    using express = declared<subtype_of<Numerical_item_with_unit>>;
    STEPMAP_ENTITY(Numerical_document_property, name, unit, value_component);
};

struct document_property_item : based_on<property_assignment_select, Document_definition, File> {};

} // namespace stepmap::arm
