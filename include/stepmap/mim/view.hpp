#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/error.hpp>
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
    STEPMAP_DETAIL_DECL instance operator[](instance_id id) const;

    /// Every instance of `Entity` and its subtypes, in the order of the file.
    template <class Entity>
    [[nodiscard]] std::vector<instance> all() const {
        return all(detail::id_of_entity<Entity>());
    }

    /// The instance's record with one attribute changed, for `model::replace`. It takes what
    /// converts to a `value`, and needs mim/record.hpp.
    template <class Entity, fixed_string Name, class Value = value>
    [[nodiscard]] auto with(instance_id id, Value changed) const {
        return with(id, detail::id_of_attribute<Entity, Name>(), std::move(changed));
    }

private:
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<instance> all(detail::entity_id wanted) const;

    [[nodiscard]] STEPMAP_DETAIL_DECL record with(instance_id id, detail::attribute_id which,
                                                  value changed) const;

    const model* file_;
    const detail::index* index_;
    std::shared_ptr<const void> owner_;
};

} // namespace stepmap::mim

#if STEPMAP_DETAIL_BODIES
#include <stepmap/mim/detail/view.ipp>
#endif
