#pragma once

#include <stepmap/mapping/traits.hpp>
#include <stepmap/modules/conventions.hpp>
#include <stepmap/modules/foundation_representation/arm.hpp>

namespace stepmap {

template <>
struct mapping<arm::Representation_context> {
    using object = arm::Representation_context;
    static constexpr auto clauses =
        clauses_of(element("representation_context")
                       .only_when_used("Representation_context.representations_in_context"),
                   map<&object::id>("representation_context.context_identifier"),
                   map<&object::kind>("representation_context.context_type"));
};

template <>
struct mapping<arm::Representation_item> {
    using object = arm::Representation_item;
    static constexpr auto clauses =
        clauses_of(element("representation_item"), map<&object::name>("representation_item.name"));
};

template <>
struct mapping<arm::String_representation_item> {
    using object = arm::String_representation_item;
    static constexpr auto clauses =
        clauses_of(element("descriptive_representation_item <= representation_item")
                       .only_when_used("representation_item.WR1"),
                   map<&object::string_value>("descriptive_representation_item.description"));
};

// The subtypes of `representation` are shapes and drawings.
template <>
struct mapping<arm::Representation> {
    using object = arm::Representation;
    static constexpr auto clauses = clauses_of(
        element("|representation|").when_used_or_alone(),
        map<&object::id>({"representation", conventions::to_id}),
        map<&object::name>("representation.name"),
        map<&object::description>({"representation", conventions::to_description}),
        map<&object::context_of_items>("representation.context_of_items -> representation_context"),
        map<&object::items>("representation.items[i] -> representation_item").often_foreign());
};

} // namespace stepmap
