#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/express/fixed_string.hpp>

namespace stepmap::arm {

namespace detail {

// An extension defines the friend that `membership` only declares. So one declaration, in any
// header, both names the extension and opens the conversion, and two modules may add one member.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wnon-template-friend"
#endif
template <class Select, class Entity>
struct membership {
    friend constexpr auto is_granted(membership);
};
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic pop
#endif

template <class Select, class Entity>
struct grant {
    friend constexpr auto is_granted(membership<Select, Entity> /*asked*/) { return true; }
};

template <class Select, class Entity, class = supertypes_of<Entity>>
inline constexpr bool is_member = false;
template <class Select, class Entity, class... Supertypes>
inline constexpr bool is_member<Select, Entity, subtype_of<Supertypes...>> = requires {
    is_granted(membership<Select, Entity>{});
} || (is_member<Select, Supertypes> || ...);

} // namespace detail

/// An EXTENSIBLE SELECT: holds a reference to whatever some module has added to it.
template <fixed_string Name>
class extensible_select : public any_ref {
public:
    static constexpr const char* select_name = Name.text;

    constexpr extensible_select() = default;
    constexpr explicit extensible_select(object_key key) noexcept : any_ref(key) {}

    template <class Entity>
    extensible_select(ref<Entity> member) noexcept : any_ref(member) {
        static_assert(detail::is_member<extensible_select, Entity>,
                      "stepmap: this entity is not a member of this SELECT; include the module "
                      "that adds it, or add it with arm::based_on");
    }
};

/// `SELECT BASED_ON Select WITH (Members)`. Derive a struct from it, and list that among the
/// module's `arm_selects`.
template <class Select, class... Members>
struct based_on : detail::grant<Select, Members>... {
    using extension = based_on;
};

} // namespace stepmap::arm
