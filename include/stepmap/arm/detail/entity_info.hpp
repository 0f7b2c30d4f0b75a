#pragma once

#include <stepmap/arm/detail/member_type.hpp>
#include <stepmap/arm/entity.hpp>
#include <stepmap/express/detail/name_hash.hpp>

#include <cstddef>
#include <utility>

namespace stepmap::arm::detail {

struct attribute_info {
    const char* name = "";
    const member_type* type = nullptr;
};

/// An attribute that has another name in a subtype (`attribute` is empty), or is derived.
struct redeclaration {
    const char* name = "";
    const char* member = "";
    const char* attribute = "";
};

/// Tells an entity from another of the same name.
struct type_tag {
    const char* spelling; ///< Holds the qualified name of the C++ type.

    /// Each shared library may have a tag of its own for one type.
    [[nodiscard]] bool is(const type_tag& other) const {
        return this == &other ||
               (stepmap::detail::same_name(spelling, other.spelling) &&
                std::string_view(spelling).find("anonymous") == std::string_view::npos);
    }
};

template <class Entity>
consteval const char* spelling_of() {
#if defined(_MSC_VER) && !defined(__clang__)
    return __FUNCSIG__;
#else
    return __PRETTY_FUNCTION__;
#endif
}

template <class Entity>
inline constexpr type_tag tag_of{spelling_of<Entity>()};

/// In place of a member's number.
inline constexpr int no_member = -1;

/// An ARM entity as constant data. All that is instantiated for each entity is in this file.
struct entity_info {
    static constexpr std::size_t most_redeclarations = 4;

    const char* name = "";
    stepmap::detail::name_hash hash = 0;
    const type_tag* tag = nullptr;
    slice<attribute_info> attributes{};
    slice<const char*> supertypes{};
    redeclaration redeclared[most_redeclarations]{};
    std::size_t redeclarations = 0;
    bool is_abstract = false;
    bool is_dependent = false;
    void* (*create)(const void* original) = nullptr; ///< A copy, or a blank one for null.
    void (*destroy)(void*) = nullptr;
    void (*locate)(void* object, void** members) = nullptr; ///< Gives the address of each.

    template <class... Supertypes>
    constexpr void take(subtype_of<Supertypes...>* /*clause*/) {
        supertypes = names_of<Supertypes...>::all;
    }
    template <fixed_string Inherited, fixed_string Name>
    constexpr void take(renamed<Inherited, Name>* /*clause*/) {
        redeclared[redeclarations++] = {Inherited.text, Name.text};
    }
    template <fixed_string Name, fixed_string Reference, fixed_string Attribute>
    constexpr void take(derived<Name, Reference, Attribute>* /*clause*/) {
        redeclared[redeclarations++] = {Name.text, Reference.text, Attribute.text};
    }
    constexpr void take(abstract* /*clause*/) { is_abstract = true; }
    constexpr void take(dependent* /*clause*/) { is_dependent = true; }

    /// The place of the member `member_name`, or `no_member`.
    [[nodiscard]] constexpr int find(const char* member_name) const {
        for (std::size_t at = 0; at < attributes.size; ++at)
            if (stepmap::detail::same_name(attributes.first[at].name, member_name))
                return static_cast<int>(at);
        return no_member;
    }
};

template <class Entity, class T>
T* member_of(T Entity::* /*member*/);

template <class Entity, class Fields = typename Entity::entity_fields,
          class = typename express_of<Entity>::type>
struct reflection;

template <class Entity, auto... Members, class... Clauses>
struct reflection<Entity, fields<Entity, Members...>, declared<Clauses...>> {
    static void* create(const void* original) {
        return original != nullptr ? new Entity(*static_cast<const Entity*>(original))
                                   : new Entity{};
    }
    static void destroy(void* object) { delete static_cast<Entity*>(object); }
    static void locate(void* object, void** members) {
        ((*members++ = &(static_cast<Entity*>(object)->*Members)), ...);
    }

    static constexpr attribute_info attributes[] = {
        {Entity::attribute_name(static_cast<field<Members>*>(nullptr)),
         &member<std::remove_pointer_t<decltype(member_of(Members))>>::type}...};

    static constexpr entity_info describe() {
        entity_info made{.name = Entity::entity_name,
                         .hash = stepmap::detail::hash_name(Entity::entity_name),
                         .tag = &tag_of<Entity>,
                         .attributes = {attributes, sizeof...(Members)},
                         .create = create,
                         .destroy = destroy,
                         .locate = locate};
        (made.take(static_cast<Clauses*>(nullptr)), ...);
        return made;
    }

    // One initializer too many fits only if STEPMAP_ENTITY has left a member out.
    static_assert(
        !requires { Entity{(std::declval<Entity>().*Members)..., {}}; },
        "stepmap: STEPMAP_ENTITY must list every member of the struct, in order");
};

template <class Entity>
inline constexpr entity_info info_of = reflection<Entity>::describe();

template <class Entity>
inline constexpr stepmap::detail::name_hash hash_of =
    stepmap::detail::hash_name(Entity::entity_name);

/// What one module adds to an extensible SELECT.
struct extension_info {
    const char* select = "";
    slice<const char*> members{};
};

template <class Extension>
inline constexpr extension_info extension_of{};
template <class Select, class... Members>
inline constexpr extension_info extension_of<based_on<Select, Members...>>{
    Select::select_name, names_of<Members...>::all};

} // namespace stepmap::arm::detail
