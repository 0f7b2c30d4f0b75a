#pragma once

#include <stepmap/arm/objects.hpp>
#include <stepmap/arm/try_read.hpp>
#include <stepmap/arm/usage_index.hpp>
#include <stepmap/express/detail/config.hpp>

#include <string_view>
#include <vector>

namespace stepmap::arm {

/// Where a question finds who refers to an object. Pass a model to ask once or twice: each answer
/// then takes a scan. Pass a `usage_index` to ask in a loop. It borrows what it is given.
class lookup {
public:
    // NOLINTBEGIN(*-explicit-constructor, *-explicit-conversions): callers never name this type.
    lookup(const objects& model) : model_(&model) {}
    lookup(const usage_index& index) : model_(&index.model()), index_(&index) {}
    // NOLINTEND(*-explicit-constructor, *-explicit-conversions)

    [[nodiscard]] const objects& model() const { return *model_; }

    /// As `usage_index::users_of`.
    template <class Entity>
    [[nodiscard]] std::vector<ref<Entity>> users_of(any_ref object,
                                                    std::string_view attribute = {}) const {
        std::vector<ref<Entity>> found;
        for (const any_ref user : users_of(Entity::entity_name, object, attribute))
            found.emplace_back(user.key());
        return found;
    }

    /// The same for the entity of that name; none if the schema lacks it.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<any_ref>
    users_of(std::string_view entity, any_ref object, std::string_view attribute = {}) const;

    /// As `usage_index::assigned_to`, each once. Throws `error` for a null or erased reference.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<any_ref> assigned_to(any_ref object) const;

private:
    const objects* model_;
    const usage_index* index_ = nullptr;
};

} // namespace stepmap::arm

#if STEPMAP_DETAIL_BODIES
#include <stepmap/arm/detail/lookup.ipp>
#endif
