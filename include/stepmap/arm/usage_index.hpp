#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/express/detail/config.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace stepmap::arm {

namespace detail {
/// Throws for a misspelt name. An empty one passes, as does an entity that the schema lacks.
STEPMAP_DETAIL_DECL void require_attribute(const objects& model, std::string_view entity,
                                           std::string_view attribute);
} // namespace detail

/// Who refers to whom in a model: built in one pass, and as the model was then. It borrows the
/// model.
class usage_index {
public:
    /// An object that refers to another, and through which attribute.
    struct usage {
        any_ref user{};
        std::string_view attribute{};
    };

    explicit STEPMAP_DETAIL_DECL usage_index(const objects& model);
    explicit usage_index(const objects&& model) = delete;

    [[nodiscard]] const objects& model() const { return *model_; }

    /// Every reference to `object`, in the order of the users' keys.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<usage> usages_of(any_ref object) const;

    /// The objects of `Entity` and its subtypes that refer to `object`, each once. With
    /// `attribute`, only those that do so through that one; it throws `error` if they have none of
    /// that name.
    template <class Entity>
    [[nodiscard]] std::vector<ref<Entity>> users_of(any_ref object,
                                                    std::string_view attribute = {}) const {
        detail::require_attribute(*model_, Entity::entity_name, attribute);
        std::vector<ref<Entity>> found;
        for (const usage& next : usages_of(object))
            if (const auto user = model_->as<Entity>(next.user);
                user && (attribute.empty() || attribute == next.attribute) &&
                (found.empty() || found.back() != user))
                found.push_back(user);
        return found;
    }

    /// What is assigned to `object`: all that hold it in an extensible SELECT of items, such as
    /// its approvals, dates, people, classes, identifiers, documents and properties.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<any_ref> assigned_to(any_ref object) const;

private:
    const objects* model_;
    std::vector<std::size_t> first_;
    std::vector<usage> usages_;
};

} // namespace stepmap::arm

#if STEPMAP_DETAIL_BODIES
#include <stepmap/arm/detail/usage_index.ipp>
#endif
