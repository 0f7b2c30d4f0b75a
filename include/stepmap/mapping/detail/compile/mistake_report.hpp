#pragma once

#include <stepmap/express/fixed_string.hpp>
#include <stepmap/path/detail/mistake.hpp>

#include <cstddef>

namespace stepmap::detail {

template <std::size_t Size>
constexpr fixed_string<Size + 1> spelt(const short_text& from) {
    fixed_string<Size + 1> text;
    for (std::size_t at = 0; at < Size; ++at)
        text.text[at] = from[at];
    text.text[Size] = '\0'; // Clang prints the text as numbers unless this is assigned.
    return text;
}

/// The compiler shows these arguments where it reports the failed assertion. `Word` and `Of`, its
/// entity, are two because Clang cuts a long one short.
template <class Mapping, fixed_string Line, mistake_kind Kind, fixed_string Word, fixed_string Of>
struct mistake_in {
    static_assert(Kind != mistake_kind::syntax,
                  "stepmap: this cannot stand here in a reference path");
    static_assert(Kind != mistake_kind::unknown_name,
                  "stepmap: the schema has no MIM entity or type of this name; is it misspelt, or "
                  "missing from the module's mim_declarations?");
    static_assert(Kind != mistake_kind::unknown_attribute,
                  "stepmap: the MIM entity has no attribute of this name");
    static_assert(Kind != mistake_kind::ambiguous_attribute,
                  "stepmap: this attribute is inherited twice; name the entity that declares it");
    static_assert(Kind != mistake_kind::not_connected,
                  "stepmap: this step does not connect with the one before it");
    static_assert(Kind != mistake_kind::literal_does_not_fit,
                  "stepmap: this literal is not of the attribute's type");
    static_assert(Kind != mistake_kind::end_does_not_fit,
                  "stepmap: the end of the path does not fit this ARM attribute");
    static_assert(
        Kind != mistake_kind::unknown_arm_entity,
        "stepmap: this ARM entity or attribute is not in the schema, or cannot stand here");
    static_assert(Kind != mistake_kind::unmapped_attribute,
                  "stepmap: this ARM attribute is left unmapped; add a map<> clause for it");
    static_assert(Kind != mistake_kind::unfilled_attribute,
                  "stepmap: this mandatory MIM attribute is left unfilled; map it, or add a fill");
    static_assert(Kind != mistake_kind::attribute_not_repeated,
                  "stepmap: a subtype must repeat this inherited attribute, as it is or narrowed");
    static_assert(Kind != mistake_kind::name_declared_twice,
                  "stepmap: two different MIM entities of this schema have this name");
    static_assert(Kind != mistake_kind::no_element,
                  "stepmap: this ARM entity is not abstract, so its mapping needs an element");
};

template <class Mapping>
struct missing {
    static_assert(
        sizeof(Mapping*) == 0,
        "stepmap: this mapping<> is missing, or has no `clauses`. Each of a module's arm_entities "
        "needs a mapping<Entity>, and each of its extends a mapping<Entity, Module>. With "
        "STEPMAP_COMPILED, a schema that builds on protocols::pdm needs stepmap_add_schema");
};

} // namespace stepmap::detail
