#pragma once

#include <stepmap/express/detail/config.hpp>
#include <stepmap/express/detail/declaration.hpp>
#include <stepmap/express/error.hpp>
#include <stepmap/express/fixed_string.hpp>
#include <stepmap/mim/detail/forward.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace stepmap::mim {

class instance;

namespace detail {

/// The place of `name` among the entity's own attributes; -1 if it is not there.
constexpr int own_position(const stepmap::detail::declaration& entity, const char* name) {
    for (std::size_t at = 0; at < entity.attributes.size; ++at)
        if (stepmap::detail::same_name(entity.attributes.first[at].name, name))
            return static_cast<int>(at);
    return -1;
}

/// A MIM entity or SELECT. Its name alone could be that of a user's own.
struct entity_id {
    stepmap::detail::name_hash name;
    stepmap::detail::name_hash signature;
};

template <class Entity>
consteval entity_id id_of_entity() {
    return {Entity::declared.hash, Entity::declared.signature};
}

/// An attribute, by the entity that declares it and its place among that one's own.
struct attribute_id {
    entity_id entity;
    int position;
};

template <class Entity, fixed_string Name>
consteval attribute_id id_of_attribute() {
    constexpr int position = own_position(Entity::declared, Name.text);
    static_assert(position >= 0, "stepmap: name an attribute by the entity that declares it");
    return {id_of_entity<Entity>(), position};
}

inline slot slot_of(const instance& of);
inline const index* index_of(const instance& of);

} // namespace detail

/// One parameter of an instance. Each reading is unset, null or empty where the parameter is `$`,
/// missing, or of another type. A type name around the value, as in `IDENTIFIER('x')`, is passed.
class parameter {
public:
    STEPMAP_DETAIL_DECL parameter(const detail::index* of, detail::slot at,
                                  const detail::cell* value);

    [[nodiscard]] STEPMAP_DETAIL_DECL bool is_set() const;

    /// A string in UTF-8, or an enumeration value in lower case.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::optional<std::string> text() const;

    [[nodiscard]] STEPMAP_DETAIL_DECL std::optional<std::int64_t> integer() const;

    [[nodiscard]] STEPMAP_DETAIL_DECL std::optional<double> real() const;

    /// The instance referred to.
    [[nodiscard]] STEPMAP_DETAIL_DECL instance target() const;

    /// The instances that an aggregate refers to.
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<instance> targets() const;

private:
    const detail::index* index_;
    detail::slot at_;
    const detail::cell* value_;
    std::shared_ptr<const void> owner_; ///< Of the index.
};

/// An instance seen through a `view`, and valid until the file changes. A null one is of no entity
/// and has no values, so steps can be chained without a test between them.
class instance {
public:
    instance() = default;
    STEPMAP_DETAIL_DECL instance(const detail::index& of, detail::slot at);

    explicit operator bool() const noexcept { return index_ != nullptr; }
    bool operator==(const instance& other) const noexcept { return at_ == other.at_; }

    /// Its number in the file; 0 for a null instance.
    [[nodiscard]] STEPMAP_DETAIL_DECL instance_id id() const;

    /// Whether it is an `Entity` or a subtype; for a SELECT, whether it is a member.
    template <class Entity>
    [[nodiscard]] bool is() const {
        return is(detail::id_of_entity<Entity>());
    }

    /// The attribute `Name` that `Entity` declares: `get<product, "id">()`.
    template <class Entity, fixed_string Name>
    [[nodiscard]] parameter get() const {
        return get(detail::id_of_attribute<Entity, Name>());
    }

    /// The instances that refer to this one through that attribute, as `USEDIN` gives them.
    template <class Entity, fixed_string Name>
    [[nodiscard]] std::vector<instance> used_in() const {
        return used_in(detail::id_of_attribute<Entity, Name>());
    }

private:
    friend detail::slot detail::slot_of(const instance& of);
    friend const detail::index* detail::index_of(const instance& of);

    [[nodiscard]] STEPMAP_DETAIL_DECL bool is(detail::entity_id entity) const;
    [[nodiscard]] STEPMAP_DETAIL_DECL parameter get(detail::attribute_id which) const;
    [[nodiscard]] STEPMAP_DETAIL_DECL std::vector<instance>
    used_in(detail::attribute_id which) const;

    const detail::index* index_ = nullptr;
    detail::slot at_ = detail::no_slot;
    std::shared_ptr<const void> owner_; ///< Of the index.
};

inline detail::slot detail::slot_of(const instance& of) {
    return of.at_;
}

inline const detail::index* detail::index_of(const instance& of) {
    return of.index_;
}

} // namespace stepmap::mim

#if STEPMAP_DETAIL_BODIES
#include <stepmap/mim/detail/instance.ipp>
#endif
