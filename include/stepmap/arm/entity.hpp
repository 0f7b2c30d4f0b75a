#pragma once

#include <stepmap/express/entity.hpp>
#include <stepmap/express/fixed_string.hpp>

#include <type_traits>

namespace stepmap::arm {

/// What an ARM entity declares beyond its attributes: `using express = declared<...>;` with any of
/// `subtype_of`, `abstract`, `dependent`, `renamed` and `derived`.
template <class... Clauses>
struct declared {};

/// Objects of the entity and its subtypes exist for those that refer to them, as a unit does.
/// `erase_with_dependents` erases one with its last user.
struct dependent {};

/// The inherited attribute `Inherited` is the member `Name` here.
template <fixed_string Inherited, fixed_string Name>
struct renamed {};

/// `DERIVE Name := Reference.Attribute`. It has no member; `objects::derived` gives its value.
template <fixed_string Name, fixed_string Reference, fixed_string Attribute>
struct derived {};

namespace detail {

template <auto Member>
struct field {};

/// The members of an entity, in their order. The first argument only lets a comma lead each.
template <class Entity, auto... Members>
struct fields {};

template <class Entity>
struct express_of {
    using type = declared<>;
};
template <class Entity>
    requires requires { typename Entity::express; }
struct express_of<Entity> {
    using type = typename Entity::express;
};

template <class Clauses>
struct find_supertypes {
    using type = subtype_of<>;
};
template <class First, class... Rest>
struct find_supertypes<declared<First, Rest...>> : find_supertypes<declared<Rest...>> {};
template <class... Supertypes, class... Rest>
struct find_supertypes<declared<subtype_of<Supertypes...>, Rest...>> {
    using type = subtype_of<Supertypes...>;
};

template <class Entity>
using supertypes_of = typename find_supertypes<typename express_of<Entity>::type>::type;

template <class Entity, class Ancestor, class = supertypes_of<Entity>>
inline constexpr bool descends = false;
template <class Entity, class Ancestor, class... Supertypes>
inline constexpr bool descends<Entity, Ancestor, subtype_of<Supertypes...>> =
    ((std::is_same_v<Supertypes, Ancestor> || descends<Supertypes, Ancestor>) || ...);

} // namespace detail

/// Whether the ARM entity `Entity` is `Ancestor` or one of its subtypes.
template <class Entity, class Ancestor>
concept kind_of = std::is_same_v<Entity, Ancestor> || detail::descends<Entity, Ancestor>;

} // namespace stepmap::arm

/// Ends the struct of an ARM entity: names it, and lists all of its members (32 at most).
#define STEPMAP_ENTITY(Entity, ...)                                                                \
    STEPMAP_DETAIL_EACH(STEPMAP_DETAIL_NAME, Entity, __VA_ARGS__)                                  \
    using entity_fields = ::stepmap::arm::detail::fields<Entity STEPMAP_DETAIL_EACH(               \
        STEPMAP_DETAIL_FIELD, Entity, __VA_ARGS__)>;                                               \
    static constexpr const char* entity_name = #Entity

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names, not expressions.
#define STEPMAP_DETAIL_FIELD(Entity, name) , &Entity::name
#define STEPMAP_DETAIL_NAME(Entity, name)                                                          \
    static constexpr const char* attribute_name(::stepmap::arm::detail::field<&Entity::name>*) {   \
        return #name;                                                                              \
    }
// NOLINTEND(bugprone-macro-parentheses)

// Each rescan applies `macro` to one more argument.
#define STEPMAP_DETAIL_EACH(macro, Entity, ...)                                                    \
    STEPMAP_DETAIL_RESCAN(STEPMAP_DETAIL_NEXT(macro, Entity, __VA_ARGS__))
#define STEPMAP_DETAIL_NEXT(macro, Entity, first, ...)                                             \
    macro(Entity, first)                                                                           \
        __VA_OPT__(STEPMAP_DETAIL_AGAIN STEPMAP_DETAIL_CALL(macro, Entity, __VA_ARGS__))
#define STEPMAP_DETAIL_AGAIN() STEPMAP_DETAIL_NEXT
#define STEPMAP_DETAIL_CALL ()
#define STEPMAP_DETAIL_RESCAN(...)                                                                 \
    STEPMAP_DETAIL_RESCAN_2(STEPMAP_DETAIL_RESCAN_2(                                               \
        STEPMAP_DETAIL_RESCAN_2(STEPMAP_DETAIL_RESCAN_2(STEPMAP_DETAIL_RESCAN_2(__VA_ARGS__)))))
#define STEPMAP_DETAIL_RESCAN_2(...)                                                               \
    STEPMAP_DETAIL_RESCAN_1(STEPMAP_DETAIL_RESCAN_1(                                               \
        STEPMAP_DETAIL_RESCAN_1(STEPMAP_DETAIL_RESCAN_1(STEPMAP_DETAIL_RESCAN_1(__VA_ARGS__)))))
#define STEPMAP_DETAIL_RESCAN_1(...) __VA_ARGS__
