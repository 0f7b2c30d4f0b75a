#pragma once

#include <stepmap/express/detail/declaration.hpp>
#include <stepmap/express/fixed_string.hpp>

#include <cstdint>

// The types of a MIM schema. Each is declared as an empty struct that derives from one of these.
namespace stepmap {

namespace detail {
template <type_kind Kind, fixed_string Name>
struct simple_type {
    static constexpr declaration declared{
        .kind = Kind, .name = Name.text, .hash = hash_name(Name.text)};
};
} // namespace detail

/// The simple types of EXPRESS.
struct string_type : detail::simple_type<detail::type_kind::string, "string"> {};
struct integer_type : detail::simple_type<detail::type_kind::integer, "integer"> {};
struct real_type : detail::simple_type<detail::type_kind::real, "real"> {};
struct number_type : detail::simple_type<detail::type_kind::number, "number"> {};
struct boolean_type : detail::simple_type<detail::type_kind::boolean, "boolean"> {};
struct logical_type : detail::simple_type<detail::type_kind::logical, "logical"> {};

/// `TYPE Name = Underlying`, for a simple or defined underlying type.
template <fixed_string Name, class Underlying>
struct defined_type : detail::simple_type<Underlying::declared.kind, Name> {};

/// `TYPE Name = ENUMERATION OF (...)`; `Values` are in lower case, separated by blanks.
template <fixed_string Name, fixed_string Values>
struct enumeration_type {
    static constexpr detail::declaration declared{.kind = detail::type_kind::enumeration,
                                                  .name = Name.text,
                                                  .hash = detail::hash_name(Name.text),
                                                  .words = Values.text};
};

namespace detail {
template <fixed_string Name, bool Extensible, class Bases, class... Members>
struct select_declaration {
    static constexpr declaration declared{.kind = type_kind::select,
                                          .name = Name.text,
                                          .hash = hash_name(Name.text),
                                          .supertypes = Bases::all,
                                          .members = declarations_of<Members...>::all,
                                          .open = Extensible};
};
} // namespace detail

/// `TYPE Name = SELECT (Members)`. Members that no module declares may be left out.
template <fixed_string Name, class... Members>
struct select_type
    : detail::select_declaration<Name, false, detail::declarations_of<>, Members...> {};

/// `TYPE Name = EXTENSIBLE SELECT (Members)`.
template <fixed_string Name, class... Members>
struct extensible_select_type
    : detail::select_declaration<Name, true, detail::declarations_of<>, Members...> {};

/// `TYPE Name = SELECT BASED_ON Base WITH (Members)`.
template <fixed_string Name, class Base, class... Members>
struct select_extension
    : detail::select_declaration<Name, false, detail::declarations_of<Base>, Members...> {};

/// `SET [Lower:Upper] OF Element`, as the type of an attribute.
template <class Element, std::uint32_t Lower = 0, std::uint32_t Upper = detail::unbounded>
struct set_of {};

/// `LIST [Lower:Upper] OF Element`, as the type of an attribute.
template <class Element, std::uint32_t Lower = 0, std::uint32_t Upper = detail::unbounded>
struct list_of {};

} // namespace stepmap
