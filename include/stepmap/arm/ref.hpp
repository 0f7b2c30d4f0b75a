#pragma once

#include <stepmap/arm/entity.hpp>
#include <stepmap/express/diagnostic.hpp>

#include <boost/variant2/variant.hpp>

#include <compare>
#include <cstddef>
#include <functional>
#include <type_traits>

namespace stepmap::arm {

/// A reference to an ARM object of any type. It is the object's key, so it also serves in a copy
/// of the model.
class any_ref {
public:
    /// The null reference.
    constexpr any_ref() = default;
    constexpr explicit any_ref(object_key key) noexcept : key_(key) {}

    [[nodiscard]] constexpr object_key key() const noexcept { return key_; }

    /// False for the null reference, which reading leaves where a mandatory one was broken.
    constexpr explicit operator bool() const noexcept { return key_ != 0; }

    friend constexpr bool operator==(any_ref left, any_ref right) noexcept {
        return left.key_ == right.key_;
    }
    friend constexpr bool operator<(any_ref left, any_ref right) noexcept {
        return left.key_ < right.key_;
    }
    friend constexpr std::strong_ordering operator<=>(any_ref left, any_ref right) noexcept {
        return left.key_ <=> right.key_;
    }

private:
    object_key key_ = 0;
};

/// A reference to an `Entity` or one of its subtypes.
template <class Entity>
class ref : public any_ref {
public:
    using entity_type = Entity;

    constexpr ref() = default;
    constexpr explicit ref(object_key key) noexcept : any_ref(key) {}

    template <class Subtype>
        requires(!std::is_same_v<Subtype, Entity> && kind_of<Subtype, Entity>)
    constexpr ref(ref<Subtype> other) noexcept : any_ref(other) {}
};

/// A closed SELECT of entities.
template <class... Entities>
using select = boost::variant2::variant<ref<Entities>...>;

/// The reference that a closed SELECT holds, whichever alternative it is.
template <class... Entities>
constexpr any_ref held(const select<Entities...>& choice) noexcept {
    any_ref found;
    (void)((boost::variant2::holds_alternative<ref<Entities>>(choice) &&
            (found = *boost::variant2::get_if<ref<Entities>>(&choice), true)) ||
           ...);
    return found;
}

} // namespace stepmap::arm

/// References of every kind are keys of unordered containers.
template <class Reference>
    requires std::is_base_of_v<stepmap::arm::any_ref, Reference>
struct std::hash<Reference> {
    std::size_t operator()(stepmap::arm::any_ref object) const noexcept { return object.key(); }
};
