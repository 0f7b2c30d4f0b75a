#pragma once

#include <stepmap/express/detail/name_hash.hpp>

#include <cstddef>
#include <cstdint>

namespace stepmap::detail {

/// A view of a constant array that is cheaper to evaluate than `std::span`.
template <class T>
struct slice {
    const T* first = nullptr;
    std::size_t size = 0;

    [[nodiscard]] constexpr const T* begin() const noexcept { return first; }
    [[nodiscard]] constexpr const T* end() const noexcept { return first + size; }
    constexpr const T& operator[](std::size_t at) const noexcept { return first[at]; }
};

enum class type_kind : std::uint8_t {
    string,
    integer,
    real,
    number,
    boolean,
    logical,
    enumeration,
    select,
    entity
};

enum class aggregation : std::uint8_t { none, set, list };

inline constexpr std::uint32_t unbounded = ~std::uint32_t{0};

struct declaration;

/// An explicit attribute of a MIM entity.
struct attribute_declaration {
    const char* name = "";
    name_hash hash = 0;
    const declaration* type = nullptr; ///< Of the elements, for an aggregate.
    bool optional = false;
    aggregation shape = aggregation::none;
    std::uint32_t lower = 0;
    std::uint32_t upper = unbounded;
};

/// A MIM entity or type, as plain constant data: what the template declarations boil down to.
struct declaration {
    type_kind kind = type_kind::entity;
    const char* name = "";
    name_hash hash = 0;
    slice<const declaration*> supertypes{}; ///< For a select extension, the select it extends.
    slice<const declaration*> members{};    ///< Of a select.
    const char* reversed_in = ""; ///< The FILE_SCHEMA in which its own attributes go backwards.
    slice<const declaration*> other_order{}; ///< Supertypes in an order that is also read.
    slice<attribute_declaration> attributes{};
    const char* words = "";   ///< Short names of an entity, or the values of an enumeration.
    const char* derives = ""; ///< An inherited attribute that is `*` in a file.
    bool derives_optionally = false;
    bool is_on_demand = false;   ///< Its instances are decoded only where a path reaches them.
    const char* redeclared = ""; ///< Inherited attributes that hold a `redeclared_as` here.
    const declaration* redeclared_as = nullptr;
    name_hash signature = 0; ///< Of an entity: its name, supertypes and attributes.
    bool open = false;       ///< An abstract entity, or an extensible select.
};

/// Whether `type` is `ancestor` or a subtype of it.
constexpr bool is_kind_of(const declaration& type, const declaration& ancestor) noexcept {
    if (type.hash == ancestor.hash)
        return true;
    for (std::size_t at = 0; at < type.supertypes.size; ++at)
        if (is_kind_of(*type.supertypes.first[at], ancestor))
            return true;
    return false;
}

/// The string type itself, or the first that a select holds; null if there is none.
inline const declaration* text_member_of(const declaration& type) noexcept {
    for (const declaration* member : type.members)
        if (const declaration* found = text_member_of(*member))
            return found;
    return type.kind == type_kind::string ? &type : nullptr;
}

/// The declarations of `Types` side by side. The last element keeps an empty list legal.
template <class... Types>
struct declarations_of {
    static constexpr const declaration* array[] = {&Types::declared..., nullptr};
    static constexpr slice<const declaration*> all{array, sizeof...(Types)};
};

} // namespace stepmap::detail
