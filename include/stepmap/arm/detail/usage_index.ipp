#pragma once

#include <stepmap/arm/detail/assignments.hpp>
#include <stepmap/arm/detail/references.hpp>
#include <stepmap/arm/objects.hpp>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace stepmap::arm {

void detail::require_attribute(const objects& model, std::string_view entity,
                               std::string_view attribute) {
    const arm_schema& types = table_of(model).types();
    if (const table_index type = attribute.empty() ? no_index : types.find(entity);
        type != no_index && !types.has_attribute(type, attribute))
        stepmap::detail::refuse("no-such-attribute", std::string(entity) + " has no attribute '" +
                                                         std::string(attribute) + "'");
}

usage_index::usage_index(const objects& model) : model_(&model) {
    const detail::object_table& table = detail::table_of(model);
    // A counting sort: room for key 0, and two places by which counts are shifted.
    first_.resize(table.last_key() + std::size_t{3});
    detail::for_each_reference(
        table, [&](object_key, std::size_t, object_key target) { ++first_[target + 2]; });
    for (std::size_t at = 1; at < first_.size(); ++at)
        first_[at] += first_[at - 1];
    usages_.resize(first_.back());
    detail::for_each_reference(table, [&](object_key user, std::size_t member, object_key target) {
        usages_[first_[target + 1]++] = {any_ref(user), table.info(user).attributes[member].name};
    });
}

std::vector<usage_index::usage> usage_index::usages_of(any_ref object) const {
    if (object.key() + std::size_t{2} >= first_.size())
        return {};
    return {usages_.data() + first_[object.key()], usages_.data() + first_[object.key() + 1]};
}

std::vector<any_ref> usage_index::assigned_to(any_ref object) const {
    std::vector<any_ref> found;
    for (const usage& next : usages_of(object)) {
        const detail::entity_info& user = detail::table_of(*model_).info(next.user.key());
        if (const int member = detail::item_member(user);
            member != detail::no_member &&
            next.attribute == user.attributes[static_cast<std::size_t>(member)].name)
            found.push_back(next.user);
    }
    return found;
}

} // namespace stepmap::arm
