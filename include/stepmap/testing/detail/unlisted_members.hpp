#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/testing/verdict.hpp>

#include <string>
#include <type_traits>

namespace stepmap::testing::detail {

/// Initialises any one member of `Entity`.
template <class Entity, auto /*Listed*/ = 0>
struct any_member {
    template <class T>
        requires(!std::is_base_of_v<T, Entity>)
    operator T() const; // NOLINT(*-explicit-constructor, *-explicit-conversions)
};

/// Whether the struct takes one initialiser more than `STEPMAP_ENTITY` lists.
template <class Entity, class = typename Entity::entity_fields>
inline constexpr bool has_unlisted_member = false;
template <class Entity, auto... Members>
inline constexpr bool has_unlisted_member<Entity, arm::detail::fields<Entity, Members...>> =
    std::is_aggregate_v<Entity> &&
    requires { Entity{any_member<Entity, Members>{}..., any_member<Entity>{}}; };

template <template <class...> class List, class... Entities>
void report_unlisted_members(List<Entities...> /*entities*/, verdict& result) {
    for (const char* name : {"", has_unlisted_member<Entities> ? Entities::entity_name : "" ...})
        if (*name != '\0')
            result.problems.push_back(
                std::string(name) +
                " has a member that its STEPMAP_ENTITY does not list, so no file would hold it");
}

} // namespace stepmap::testing::detail
