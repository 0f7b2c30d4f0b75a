#pragma once

#include <stepmap/arm/detail/references.hpp>
#include <stepmap/express/detail/number_set.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace stepmap::arm::detail {

/// Whether the entity or a supertype is declared `arm::dependent`.
inline bool is_dependent(const arm_schema& types, table_index type) {
    for (const char* supertype : types[type].supertypes)
        if (is_dependent(types, types.find(supertype)))
            return true;
    return types[type].is_dependent;
}

/// Whether the attribute may hold as few as `size` values.
inline bool can_shrink_to(const member_type& type, std::size_t size) {
    return size == 0 ? type.may_be_empty() : size >= type.lower;
}

/// Takes the `doomed` out of the attributes of one object. False if it cannot do without them.
inline bool let_go(object_table& model, object_key key, const buffer<std::uint8_t>& doomed) {
    for (std::size_t member = 0; member < model.info(key).attributes.size; ++member) {
        const values targets = model.attribute(key, member);
        if (!targets.type->refers())
            continue;
        buffer<scalar> kept;
        for (const scalar& target : targets.all())
            if (target.key >= doomed.size() || doomed[target.key] == 0)
                kept.push_back(target);
        if (kept.size() == targets.size())
            continue;
        if (!can_shrink_to(*targets.type, kept.size()))
            return false;
        targets.assign(kept);
    }
    return true;
}

/// Takes `objects` out of all that refer to them. Returns the objects that cannot do without them,
/// nor without those in turn. Erasing both is left to the caller.
inline buffer<object_key> dependents_of(object_table& model, buffer<object_key> objects) {
    const stepmap::detail::relation users = users_in(model);
    buffer<std::uint8_t> doomed(model.last_key() + std::size_t{1});
    buffer<object_key> dependents;
    while (!objects.empty()) {
        stepmap::detail::number_set affected;
        for (const object_key key : std::exchange(objects, {})) {
            doomed[key] = 1;
            for (auto [next, last] = users.run_of(key); next != last; ++next)
                affected.push_back(users[next].to);
        }
        affected.sort();
        for (const std::uint64_t user : affected)
            if (const auto key = static_cast<object_key>(user);
                doomed[key] == 0 && !let_go(model, key, doomed))
                objects.push_back(key);
        dependents.append(objects.begin(), objects.end());
    }
    return dependents;
}

} // namespace stepmap::arm::detail
