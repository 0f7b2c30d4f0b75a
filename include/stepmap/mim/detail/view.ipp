#pragma once

#include <stepmap/mim/detail/schema/index.hpp>

#include <cstddef>
#include <vector>

namespace stepmap::mim {

instance view::operator[](instance_id id) const {
    return {*index_, index_->file().find(id)};
}

std::vector<instance> view::all(detail::entity_id wanted) const {
    const detail::table_index entity = index_->known().names().find(wanted.name, wanted.signature);
    std::vector<instance> found;
    bool any = false;
    for (const detail::layout& shape : index_->layouts())
        any = any || (entity < shape.kinds.size() && shape.kinds[entity] != 0);
    for (std::size_t at = 0; any && at < index_->instances().size(); ++at)
        if (index_->is_a(index_->instances()[at], entity))
            found.emplace_back(*index_, index_->instances()[at]);
    return found;
}

} // namespace stepmap::mim
