#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/index.hpp>
#include <stepmap/mim/instance.hpp>
#include <stepmap/mim/model.hpp>

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::mim {

class value;

/// Typed access to a file, by declaring entity and attribute name; `view_of<Schema>(file)` makes
/// one. It borrows the file, and is void once that changes.
class view {
public:
    /// `owner`, if given, keeps the index alive.
    view(const model& file, const detail::index& instances, std::shared_ptr<const void> owner = {})
        : file_(&file), index_(&instances), owner_(std::move(owner)) {}

    /// The instance of that id; null if there is none.
    instance operator[](instance_id id) const { return {*index_, index_->file().find(id)}; }

    /// Every instance of `Entity` and its subtypes, in the order of the file.
    template <class Entity>
    [[nodiscard]] std::vector<instance> all() const {
        constexpr detail::name_hash entity = Entity::declared.hash;
        return all(index_->known().source().find(entity));
    }

    /// The instance's record with one attribute changed, for `model::replace`. It takes what
    /// converts to a `value`, and needs mim/record.hpp.
    template <class Entity, fixed_string Name, class Value = value>
    [[nodiscard]] auto with(instance_id id, Value changed) const {
        return with(id, detail::attribute_number<Entity, Name>(index_->known()),
                    std::move(changed));
    }

private:
    [[nodiscard]] std::vector<instance> all(detail::table_index entity) const {
        std::vector<instance> found;
        bool any = false;
        for (const detail::layout& shape : index_->layouts())
            any = any || (entity < shape.kinds.size() && shape.kinds[entity] != 0);
        for (std::size_t at = 0; any && at < index_->instances().size(); ++at)
            if (index_->is_a(index_->instances()[at], entity))
                found.emplace_back(*index_, index_->instances()[at]);
        return found;
    }

    [[nodiscard]] inline record with(instance_id id, detail::table_index attribute,
                                     value changed) const;

    const model* file_;
    const detail::index* index_;
    std::shared_ptr<const void> owner_;
};

} // namespace stepmap::mim
