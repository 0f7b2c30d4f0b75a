#pragma once

#include <stepmap/express/detail/declaration.hpp>
#include <stepmap/express/fixed_string.hpp>
#include <stepmap/express/types.hpp>

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace stepmap {

/// `SUBTYPE OF (Supertypes)`, in the declared order. For MIM and ARM entities alike.
template <class... Supertypes>
struct subtype_of {};

/// `ABSTRACT SUPERTYPE`. For MIM and ARM entities alike.
struct abstract {};

/// An explicit attribute of a MIM entity. Their order is the order in a file.
template <fixed_string Name, class Type>
struct attribute {};

/// An `OPTIONAL` explicit attribute of a MIM entity.
template <fixed_string Name, class Type>
struct optional_attribute {};

/// The short names under which a MIM entity is also read, separated by blanks.
template <fixed_string Names>
struct short_name {};

/// An inherited attribute that this MIM entity redeclares as derived, so a file has `*` for it.
template <fixed_string Attribute>
struct derives {};

/// An inherited attribute that only some protocols derive: `*` is read, and a value is written.
template <fixed_string Attribute>
struct may_derive {};

/// A second order of the supertypes, and so of the parameters, that is read but never written.
template <class... Supertypes>
struct also_read_as {};

/// The entity's own attributes stand in the reverse order in files whose FILE_SCHEMA begins so.
template <fixed_string FileSchema>
struct reversed_in {};

/// Files hold so many instances of this MIM entity and its subtypes that reading decodes only those
/// which a path reaches. No path can find one backwards, and none is an object by itself.
struct decoded_on_demand {};

/// Inherited attributes, separated by blanks, that hold an `Entity` in this subtype. An instance
/// there whose own entity is not declared is read as an `Entity`, by its first parameters.
template <fixed_string Attributes, class Entity>
struct redeclares {};

namespace detail {

template <class Type>
inline constexpr attribute_declaration shape_of{.type = &Type::declared};

template <class Element, std::uint32_t Lower, std::uint32_t Upper>
inline constexpr attribute_declaration shape_of<set_of<Element, Lower, Upper>>{
    .type = &Element::declared, .shape = aggregation::set, .lower = Lower, .upper = Upper};

template <class Element, std::uint32_t Lower, std::uint32_t Upper>
inline constexpr attribute_declaration shape_of<list_of<Element, Lower, Upper>>{
    .type = &Element::declared, .shape = aggregation::list, .lower = Lower, .upper = Upper};

/// Gathers the clauses of one entity.
template <std::size_t Capacity>
struct entity_clauses {
    declaration whole{};
    attribute_declaration attributes[Capacity]{};
    std::size_t count = 0;

    constexpr void append(attribute_declaration shape, const char* name, bool optional) {
        shape.name = name;
        shape.hash = hash_name(name);
        shape.optional = optional;
        attributes[count++] = shape;
    }

    template <fixed_string Name, class Type>
    constexpr void take(attribute<Name, Type>* /*clause*/) {
        append(shape_of<Type>, Name.text, false);
    }
    template <fixed_string Name, class Type>
    constexpr void take(optional_attribute<Name, Type>* /*clause*/) {
        append(shape_of<Type>, Name.text, true);
    }
    template <class... Supertypes>
    constexpr void take(subtype_of<Supertypes...>* /*clause*/) {
        whole.supertypes = declarations_of<Supertypes...>::all;
    }
    template <class... Supertypes>
    constexpr void take(also_read_as<Supertypes...>* /*clause*/) {
        whole.other_order = declarations_of<Supertypes...>::all;
    }
    template <fixed_string Names>
    constexpr void take(short_name<Names>* /*clause*/) {
        whole.words = Names.text;
    }
    template <fixed_string Attribute>
    constexpr void take(derives<Attribute>* /*clause*/) {
        whole.derives = Attribute.text;
    }
    template <fixed_string Attribute>
    constexpr void take(may_derive<Attribute>* /*clause*/) {
        whole.derives = Attribute.text;
        whole.derives_optionally = true;
    }
    template <fixed_string Attributes, class Entity>
    constexpr void take(redeclares<Attributes, Entity>* /*clause*/) {
        whole.redeclared = Attributes.text;
        whole.redeclared_as = &Entity::declared;
    }
    template <fixed_string FileSchema>
    constexpr void take(reversed_in<FileSchema>* /*clause*/) {
        whole.reversed_in = FileSchema.text;
    }
    constexpr void take(decoded_on_demand* /*clause*/) { whole.is_on_demand = true; }
    constexpr void take(abstract* /*clause*/) { whole.open = true; }

    [[nodiscard]] constexpr declaration named(const char* name) const {
        declaration result = whole;
        result.name = name;
        result.hash = hash_name(name);
        result.attributes = {attributes, count};
        result.signature = result.hash;
        for (std::size_t at = 0; at < whole.supertypes.size; ++at)
            result.signature = mixed(result.signature, whole.supertypes.first[at]->hash);
        for (std::size_t at = 0; at < count; ++at)
            result.signature =
                mixed(mixed(result.signature, attributes[at].hash), attributes[at].type->hash);
        return result;
    }
};

template <class... Clauses>
inline constexpr auto gathered_clauses = [] {
    entity_clauses<(sizeof...(Clauses) < 8 ? 8 : sizeof...(Clauses))> gathered;
    (gathered.take(static_cast<Clauses*>(nullptr)), ...);
    return gathered;
}();

} // namespace detail

/// Declares a MIM entity: `struct date_role : entity<"date_role", attribute<"name", label>> {};`
template <fixed_string Name, class... Clauses>
struct entity {
    static constexpr detail::declaration declared =
        detail::gathered_clauses<Clauses...>.named(Name.text);
};

} // namespace stepmap
