#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/arm/detail/references.hpp>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

namespace stepmap::arm {

namespace detail {

/// Adds the objects of exactly `type` that hold `target` in one member.
inline void scan_member(const object_table& table, table_index type, std::size_t member,
                        object_key target, stepmap::detail::number_set& users) {
    for (const object_key key : table.keys(type)) {
        const values targets = table.alive(key) ? table.attribute(key, member) : values{};
        for (std::size_t at = targets.size(); at-- != 0;)
            if (targets[at].key == target)
                users.push_back(key);
    }
}

} // namespace detail

std::vector<any_ref> lookup::users_of(std::string_view entity, any_ref object,
                                      std::string_view attribute) const {
    const detail::object_table& table = detail::table_of(*model_);
    const detail::arm_schema& types = table.types();
    detail::require_attribute(*model_, entity, attribute);
    const detail::table_index wanted = types.find(entity);
    stepmap::detail::number_set users;
    if (wanted == detail::no_index || !model_->contains(object))
        return {};
    if (index_ != nullptr) {
        for (const usage_index::usage& next : index_->usages_of(object))
            if (model_->contains(next.user) && types.is_a(table.type(next.user.key()), wanted) &&
                (attribute.empty() || attribute == next.attribute))
                users.push_back(next.user.key());
    } else {
        for (detail::table_index type = 0; type < types.size(); ++type)
            for (std::size_t member = 0;
                 types.is_a(type, wanted) && member < types[type].attributes.size; ++member)
                if (types.admits(type, member, table.type(object.key())) &&
                    (attribute.empty() || attribute == types[type].attributes[member].name))
                    detail::scan_member(table, type, member, object.key(), users);
    }
    return detail::sorted_refs(users);
}

std::vector<any_ref> lookup::assigned_to(any_ref object) const {
    const detail::object_table& table = detail::table_of(*model_);
    table.require(object.key());
    stepmap::detail::number_set users;
    if (index_ != nullptr)
        for (const any_ref user : index_->assigned_to(object))
            users.push_back(user.key());
    for (detail::table_index type = 0; index_ == nullptr && type < table.types().size(); ++type)
        if (const int member = detail::item_member(table.types()[type]);
            member != detail::no_member)
            detail::scan_member(table, type, static_cast<std::size_t>(member), object.key(), users);
    return detail::sorted_refs(users);
}

} // namespace stepmap::arm
