#pragma once

#include <stepmap/express/error.hpp>
#include <stepmap/mim/detail/index.hpp>
#include <stepmap/mim/instance.hpp>
#include <stepmap/mim/model.hpp>
#include <stepmap/mim/value.hpp>

#include <cstddef>
#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace stepmap::mim {

/// Typed access to a file, by declaring entity and attribute name; `view_of<Schema>(file)` makes
/// one. It borrows the file, and is void once that changes.
class view {
public:
    view(const model& file, std::shared_ptr<const detail::index> instances)
        : file_(&file), index_(std::move(instances)) {}

    /// The instance of that id; null if there is none.
    instance operator[](instance_id id) const { return {*index_, index_->file().find(id)}; }

    /// Every instance of `Entity` and its subtypes, in the order of the file.
    template <class Entity>
    [[nodiscard]] std::vector<instance> all() const {
        constexpr detail::name_hash entity = Entity::declared.hash;
        return all(index_->known().source().find(entity));
    }

    /// The instance's record with one attribute changed, for `model::replace`.
    template <class Entity, fixed_string Name>
    [[nodiscard]] record with(instance_id id, value changed) const {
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

    [[nodiscard]] record with(instance_id id, detail::table_index attribute, value changed) const {
        record result = file_->get(id);
        const detail::slot at = index_->file().find(id);
        if (attribute == detail::no_index || index_->value(at, attribute) == nullptr)
            stepmap::detail::refuse("no-such-attribute",
                                    index_->describe(at) + " does not have that attribute");
        const auto& wanted = index_->known().attribute_at(attribute);
        const auto place = index_->layout_of(at).places[wanted.owner];
        result.parts[place.part].parameters[place.offset + wanted.position] = std::move(changed);
        return result;
    }

    const model* file_;
    std::shared_ptr<const detail::index> index_;
};

} // namespace stepmap::mim
