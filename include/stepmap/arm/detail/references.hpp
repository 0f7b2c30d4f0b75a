#pragma once

#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/express/detail/relation.hpp>

#include <cstddef>
#include <vector>

namespace stepmap::arm::detail {

/// Calls `visit(member, target)` for each reference of one object to another that exists.
template <class Visit>
void for_each_target(const object_table& table, object_key key, Visit visit) {
    for (std::size_t member = 0; member < table.info(key).attributes.size; ++member) {
        const values targets = table.attribute(key, member);
        for (std::size_t at = 0; targets.type->refers() && at < targets.size(); ++at)
            if (table.alive(targets[at].key))
                visit(member, targets[at].key);
    }
}

/// Calls `visit(user, member, target)` for each such reference in the model.
template <class Visit>
void for_each_reference(const object_table& table, Visit visit) {
    for (object_key key = 1; key <= table.last_key(); ++key)
        if (table.alive(key))
            for_each_target(table, key, [&](std::size_t member, object_key target) {
                visit(key, member, target);
            });
}

inline std::vector<any_ref> sorted_refs(stepmap::detail::number_set& keys) {
    keys.sort();
    std::vector<any_ref> found;
    for (const std::uint64_t key : keys)
        found.emplace_back(static_cast<object_key>(key));
    return found;
}

/// From each object to those that refer to it.
inline stepmap::detail::relation users_in(const object_table& model) {
    stepmap::detail::relation users;
    for_each_reference(
        model, [&](object_key user, std::size_t, object_key target) { users.add(target, user); });
    users.sort();
    return users;
}

} // namespace stepmap::arm::detail
