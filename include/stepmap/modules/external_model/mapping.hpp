#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/external_model/arm.hpp>

namespace stepmap {

namespace detail {
inline constexpr const char* to_external_file =
    "shape_representation <- "
    "property_definition_representation.used_representation "
    "property_definition_representation.definition -> represented_definition "
    "represented_definition = property_definition {property_definition.name = "
    "'external definition'} property_definition.definition -> "
    "characterized_definition characterized_definition = characterized_object => "
    "document_file";
} // namespace detail

// The link to the file decides, since exporters also call the contexts of assemblies 'external'.
template <>
struct mapping<arm::External_geometric_model> {
    using object = arm::External_geometric_model;
    static constexpr auto clauses = clauses_of(
        detail::part_of_drawing(element({"shape_representation {", detail::to_external_file, "}"})
                                    .implied()
                                    .only_when_used()),
        map<&object::external_file>(detail::to_external_file),
        fill("property_definition.description = ''"));
};

} // namespace stepmap
