#pragma once

#include <stepmap/arm/detail/object_range.hpp>
#include <stepmap/arm/detail/object_table.hpp>
#include <stepmap/arm/detail/owning_range.hpp>
#include <stepmap/arm/origin.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/express/detail/number_set.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace stepmap::arm {

class objects;

namespace detail {
inline object_table& table_of(objects& model);
inline const object_table& table_of(const objects& model);
} // namespace detail

/// The ARM objects of a `model`, whatever its schema: take this in functions that need not be
/// templates. References and objects stay valid as it grows. A null, erased or mistyped reference
/// throws `stepmap::error`.
class objects {
public:
    /// Adds an object and returns the reference to it.
    template <class Entity>
    ref<Entity> add(Entity object) {
        const detail::table_index type = type_of<Entity>();
        if (type == detail::no_index)
            stepmap::detail::refuse("not-in-schema", std::string(Entity::entity_name) +
                                                         " is in no module of this schema");
        const object_key key = table_.add(type);
        *static_cast<Entity*>(table_.object(key)) = std::move(object);
        return ref<Entity>(key);
    }

    /// Removes an object. What still refers to it is found by `validate`.
    void erase(any_ref object) {
        table_.require(object.key());
        table_.erase(object.key());
    }

    /// The object itself, which must be exactly an `Entity`. For subtypes see `read`, `write`.
    template <class Entity>
    Entity& operator[](ref<Entity> object) {
        return *static_cast<Entity*>(exactly(object.key(), type_of<Entity>()));
    }
    template <class Entity>
    const Entity& operator[](ref<Entity> object) const {
        return *static_cast<const Entity*>(exactly(object.key(), type_of<Entity>()));
    }

    /// A copy of the object as an `Entity`, though it may be of a subtype.
    template <class Entity>
    [[nodiscard]] Entity read(ref<Entity> object) const {
        Entity copy{};
        copy_as(object.key(), type_of<Entity>(), &copy);
        return copy;
    }

    /// Sets the attributes of `Entity` in an object that may be of a subtype.
    template <class Entity>
    void write(ref<Entity> object, Entity values) {
        assign_as(object.key(), type_of<Entity>(), &values);
    }

    /// The reference as one to `Entity`; null if the object is neither that nor a subtype.
    template <class Entity>
    [[nodiscard]] ref<Entity> as(any_ref object) const {
        return contains(object) && table_.types().is_a(table_.type(object.key()), type_of<Entity>())
                   ? ref<Entity>(object.key())
                   : ref<Entity>();
    }

    /// The value of a derived text attribute, such as `library_type`; unset if it has none.
    /// Throws `error` for a name that no entity has.
    [[nodiscard]] std::optional<std::string> derived(any_ref object, const char* attribute) const {
        table_.require(object.key());
        const auto found = table_.attribute(object.key(), table_.type(object.key()), attribute);
        if (found.type == nullptr && !table_.types().has_attribute(detail::no_index, attribute))
            stepmap::detail::refuse("no-such-attribute", table_.describe(object.key()) +
                                                             " has no attribute '" + attribute +
                                                             "'");
        return found.size() == 1 ? std::optional<std::string>(found[0].text) : std::nullopt;
    }

    /// A range of the objects that are exactly an `Entity`.
    template <class Entity>
    [[nodiscard]] auto all() & {
        return detail::object_range<Entity>(table_, type_of<Entity>());
    }
    template <class Entity>
    [[nodiscard]] auto all() const& {
        return detail::object_range<const Entity>(table_, type_of<Entity>());
    }

    /// On a temporary model, the range keeps the objects alive.
    template <class Entity>
    [[nodiscard]] auto all() && {
        return detail::owning_range<Entity>(heir_.name(table_), type_of<Entity>());
    }
    template <class Entity>
    [[nodiscard]] auto all() const&& {
        return detail::owning_range<const Entity>(heir_.name(table_), type_of<Entity>());
    }

    /// A range of references to every `Entity`, subtypes included, in the order of their keys. It
    /// has `size()`, `empty()` and `[]`, and is not affected by later changes.
    template <class Entity>
    [[nodiscard]] auto refs() const {
        return detail::ref_range<ref<Entity>>(detail::keys_of_kind(table_, type_of<Entity>()));
    }

    /// Such a range of references to all objects.
    [[nodiscard]] auto refs() const {
        stepmap::detail::number_set keys;
        for (object_key key = 1; key <= table_.last_key(); ++key)
            if (table_.alive(key))
                keys.push_back(key);
        return detail::ref_range<any_ref>(std::move(keys));
    }

    [[nodiscard]] std::size_t size() const { return table_.size(); }
    [[nodiscard]] bool contains(any_ref object) const { return table_.alive(object.key()); }

    /// The name of the object's most specific entity.
    [[nodiscard]] std::string_view type_name(any_ref object) const {
        table_.require(object.key());
        return table_.info(object.key()).name;
    }

    /// Where the object was read from; unset for one that was added since.
    [[nodiscard]] std::optional<arm::origin> origin(any_ref object) const {
        table_.require(object.key());
        return table_.origin_of(object.key());
    }

    /// Whether, in the file, a `partial_set` of the object has members that the model does not
    /// show. For a `Geometric_model` that means geometry. A lone member of a declared entity does
    /// not count, since a fill may have written it.
    [[nodiscard]] bool has_unread_members(any_ref object) const {
        const std::optional<arm::origin> from = origin(object);
        return from && table_.read.partly_read.contains(from->instance);
    }

    /// The name of the protocol that the file declared, as "ap214"; empty if it is none that the
    /// schema knows, or the model was not read.
    [[nodiscard]] std::string_view protocol() const { return table_.read.protocol; }

    /// What was found while the model was read: faults, repairs and guesses.
    [[nodiscard]] const std::vector<diagnostic>& diagnostics() const& {
        return table_.read.diagnostics;
    }
    [[nodiscard]] const std::vector<diagnostic> diagnostics() const&& {
        return table_.read.diagnostics;
    }

    /// How many instances of the file that was read lie behind no ARM object.
    [[nodiscard]] std::size_t unmapped_instances() const { return table_.read.unmapped; }

    explicit objects(detail::object_table table) : table_(std::move(table)) {}

private:
    friend detail::object_table& detail::table_of(objects& model);
    friend const detail::object_table& detail::table_of(const objects& model);

    template <class Entity>
    [[nodiscard]] detail::table_index type_of() const {
        return table_.types().find(detail::hash_of<Entity>, detail::tag_of<Entity>);
    }

    void require_kind(object_key key, detail::table_index type) const {
        table_.require(key);
        if (!table_.types().is_a(table_.type(key), type))
            stepmap::detail::refuse("wrong-object-type",
                                    table_.describe(key) + " is not of the reference's type");
    }

    [[nodiscard]] void* exactly(object_key key, detail::table_index type) const {
        require_kind(key, type);
        if (table_.type(key) != type)
            stepmap::detail::refuse("wrong-object-type",
                                    table_.describe(key) + " is a subtype of " +
                                        table_.types()[type].name + ": use read, write or visit");
        return table_.object(key);
    }

    void copy_as(object_key key, detail::table_index type, void* copy) const {
        require_kind(key, type);
        const auto& attributes = table_.types()[type].attributes;
        for (std::size_t member = 0; member < attributes.size; ++member)
            transfer(table_.type(key) == type
                         ? table_.attribute(key, member)
                         : table_.attribute(key, type, attributes[member].name),
                     {attributes[member].type, table_.types().address(type, member, copy)}, type,
                     member);
    }

    void assign_as(object_key key, detail::table_index type, void* from) {
        require_kind(key, type);
        const auto& attributes = table_.types()[type].attributes;
        for (std::size_t own = 0; own < attributes.size; ++own) {
            const detail::attribute_info& attribute = attributes[own];
            const auto place = table_.types().locate(table_.type(key), type, attribute.name);
            const auto member = static_cast<std::size_t>(place.member);
            if (*place.then == '\0')
                transfer({attribute.type, table_.types().address(type, own, from)},
                         table_.attribute(key, member), table_.type(key), member);
        }
    }

    void transfer(detail::values from, detail::values to, detail::table_index type,
                  std::size_t member) const {
        const auto fitted = [&](const detail::scalar& value) {
            return to.type->refers() ? table_.reference(type, member, value.key) : value;
        };
        if (from.size() == 1)
            return to.assign(fitted(from[0]));
        detail::buffer<detail::scalar> all = from.all();
        for (detail::scalar& value : all)
            value = fitted(value);
        to.assign(all);
    }

    detail::object_table table_;
    mutable detail::heir heir_; // After the table, so that it goes first.
};

namespace detail {
inline object_table& table_of(objects& model) {
    return model.table_;
}
inline const object_table& table_of(const objects& model) {
    return model.table_;
}
} // namespace detail

} // namespace stepmap::arm
