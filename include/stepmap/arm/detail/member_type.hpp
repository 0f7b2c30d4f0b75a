#pragma once

#include <stepmap/arm/aggregate.hpp>
#include <stepmap/arm/extensible_select.hpp>
#include <stepmap/arm/ref.hpp>
#include <stepmap/arm/typed_value.hpp>
#include <stepmap/express/detail/declaration.hpp>
#include <stepmap/express/detail/words.hpp>

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace stepmap::arm::detail {

using stepmap::detail::slice;

enum class value_kind : std::uint8_t {
    string,
    integer,
    real,
    boolean,
    enumeration,
    typed,
    reference
};

/// One value of an attribute, whatever its type. The views borrow from the object.
struct scalar {
    std::string_view text{}; ///< A string, an enumerator, "true" or "false", or a typed text.
    std::string_view type{}; ///< The type name of a typed value.
    std::int64_t integer = 0;
    double real = 0;
    object_key key = 0;
    std::uint8_t alternative = 0; ///< Of a closed SELECT.
    bool is_text = false;         ///< Of a typed value.
};

/// What one value may be.
struct element_type {
    value_kind kind = value_kind::string;
    slice<const char*> targets{}; ///< The entities that a reference may name.
    const char* words = "";       ///< The enumerators, or the name of an extensible SELECT.
    std::int64_t least = 0;
    std::int64_t most = 0;
};

/// The type of an ARM member and the operations on it, shared by all members of that type.
struct member_type {
    element_type element{};
    bool optional = false;
    bool aggregate = false;
    bool ordered = false;
    std::size_t lower = 0;
    std::size_t (*size)(const void*) = nullptr;
    scalar (*get)(const void*, std::size_t) = nullptr;
    /// With none, the member gets its default. They may borrow from the member itself.
    void (*assign)(void*, slice<scalar>) = nullptr;
    void (*take)(void* to, void* from) = nullptr; ///< Moves a value, and cannot fail.

    [[nodiscard]] constexpr bool may_be_empty() const {
        return optional || (aggregate && lower == 0);
    }
    [[nodiscard]] constexpr bool is_partial() const { return optional && lower != 0; }
    [[nodiscard]] constexpr bool refers() const { return element.kind == value_kind::reference; }
};

template <class... Entities>
struct names_of {
    static constexpr const char* array[] = {Entities::entity_name..., ""};
    static constexpr slice<const char*> all{array, sizeof...(Entities)};
};

template <class T>
struct element;

template <>
struct element<std::string> {
    static constexpr element_type type{};
    static scalar get(const std::string& from) { return {.text = from}; }
    static std::string make(const scalar& from) { return std::string(from.text); }
};

template <>
struct element<bool> {
    static constexpr element_type type{.kind = value_kind::boolean, .words = "false true"};
    static scalar get(bool from) { return {.text = from ? "true" : "false"}; }
    static bool make(const scalar& from) { return from.text == "true"; }
};

template <>
struct element<double> {
    static constexpr element_type type{.kind = value_kind::real};
    static scalar get(double from) { return {.real = from}; }
    static double make(const scalar& from) { return from.real; }
};

template <class T>
    requires(std::is_integral_v<T> && std::is_signed_v<T>)
struct element<T> {
    static constexpr element_type type{.kind = value_kind::integer,
                                       .least = (std::numeric_limits<T>::min)(),
                                       .most = (std::numeric_limits<T>::max)()};
    static scalar get(T from) { return {.integer = from}; }
    static T make(const scalar& from) { return static_cast<T>(from.integer); }
};

/// An enumeration names its values through `enumerators(T)`, found beside it.
template <class T>
    requires std::is_enum_v<T>
struct element<T> {
    static constexpr element_type type{.kind = value_kind::enumeration, .words = enumerators(T{})};
    static scalar get(T from) {
        return {.text = stepmap::detail::word_at(type.words, static_cast<std::int64_t>(from))};
    }
    static T make(const scalar& from) {
        return static_cast<T>(stepmap::detail::index_of_word(type.words, from.text));
    }
};

template <>
struct element<typed_value> {
    static constexpr element_type type{.kind = value_kind::typed};
    static scalar get(const typed_value& from) {
        if (const auto* text = boost::variant2::get_if<1>(&from.value))
            return {.text = *text, .type = from.type, .is_text = true};
        return {.type = from.type, .real = *boost::variant2::get_if<0>(&from.value)};
    }
    static typed_value make(const scalar& from) {
        if (from.is_text)
            return {std::string(from.type), std::string(from.text)};
        return {std::string(from.type), from.real};
    }
};

template <>
struct element<any_ref> {
    static constexpr element_type type{.kind = value_kind::reference};
    static scalar get(any_ref from) { return {.key = from.key()}; }
    static any_ref make(const scalar& from) { return any_ref(from.key); }
};

template <class Entity>
struct element<ref<Entity>> : element<any_ref> {
    static constexpr element_type type{.kind = value_kind::reference,
                                       .targets = names_of<Entity>::all};
    static ref<Entity> make(const scalar& from) { return ref<Entity>(from.key); }
};

template <fixed_string Name>
struct element<extensible_select<Name>> : element<any_ref> {
    static constexpr element_type type{.kind = value_kind::reference, .words = Name.text};
    static auto make(const scalar& from) { return extensible_select<Name>(from.key); }
};

template <class... Entities>
struct element<select<Entities...>> {
    static constexpr element_type type{.kind = value_kind::reference,
                                       .targets = names_of<Entities...>::all};
    static scalar get(const select<Entities...>& from) {
        return {.key = held(from).key(), .alternative = static_cast<std::uint8_t>(from.index())};
    }
    static select<Entities...> make(const scalar& from) {
        select<Entities...> made;
        std::size_t index = 0;
        ((index++ == from.alternative ? void(made = ref<Entities>(from.key)) : void()), ...);
        return made;
    }
};

template <class T>
struct member {
    static std::size_t size(const void* /*member*/) { return 1; }
    static scalar get(const void* at, std::size_t /*index*/) {
        return element<T>::get(*static_cast<const T*>(at));
    }
    static void assign(void* at, slice<scalar> from) {
        *static_cast<T*>(at) = from.size != 0 ? element<T>::make(from[0]) : T{};
    }
    static void take(void* to, void* from) {
        *static_cast<T*>(to) = std::move(*static_cast<T*>(from));
    }
    static constexpr member_type type{element<T>::type, false, false, false, 0, size, get,
                                      assign,           take};
};

/// All plain references share their operations, which saves compiling them for each entity.
template <class T>
    requires(std::is_base_of_v<any_ref, T> && !std::is_same_v<any_ref, T>)
struct member<T> {
    static_assert(std::is_standard_layout_v<T>);
    using base = member<any_ref>;
    static constexpr member_type type{element<T>::type, false,     false,        false,     0,
                                      base::size,       base::get, base::assign, base::take};
};

// These two assign whole values, since `emplace`, `reset` and `push_back` each bring dozens of
// functions for every element type into a user's unit.

template <class T>
struct member<std::optional<T>> {
    using held_type = std::optional<T>;
    static std::size_t size(const void* at) {
        return static_cast<const held_type*>(at)->has_value() ? 1 : 0;
    }
    static scalar get(const void* at, std::size_t /*index*/) {
        return size(at) != 0 ? element<T>::get(**static_cast<const held_type*>(at)) : scalar{};
    }
    static void assign(void* at, slice<scalar> from) {
        *static_cast<held_type*>(at) =
            from.size != 0 ? held_type(std::in_place, element<T>::make(from[0])) : held_type();
    }
    static void take(void* to, void* from) {
        *static_cast<held_type*>(to) = std::move(*static_cast<held_type*>(from));
    }
    static constexpr member_type type{element<T>::type, true, false, false, 0, size, get,
                                      assign,           take};
};

template <class T, std::size_t Lower, bool Ordered, bool Optional>
struct member<aggregate<T, Lower, Ordered, Optional>> {
    using held_type = aggregate<T, Lower, Ordered, Optional>;
    static std::size_t size(const void* at) { return static_cast<const held_type*>(at)->size(); }
    static scalar get(const void* at, std::size_t index) {
        return element<T>::get((*static_cast<const held_type*>(at))[index]);
    }
    static void assign(void* at, slice<scalar> from) {
        std::vector<T> made(from.size);
        for (std::size_t index = 0; index < from.size; ++index)
            made[index] = element<T>::make(from[index]);
        made.swap(*static_cast<held_type*>(at));
    }
    static void take(void* to, void* from) {
        static_cast<held_type*>(to)->swap(*static_cast<held_type*>(from));
    }
    static constexpr member_type type{element<T>::type, Optional, true, Ordered, Lower, size, get,
                                      assign,           take};
};

} // namespace stepmap::arm::detail
