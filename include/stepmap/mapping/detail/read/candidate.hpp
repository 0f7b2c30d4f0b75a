#pragma once

#include <stepmap/path/detail/hop.hpp>

#include <cstdint>

namespace stepmap::detail {

/// An ARM object that an instance may give. Its identity is instance, type and item.
struct candidate {
    slot instance = no_slot;
    slot item = no_slot;
    std::uint32_t first_value = 0; ///< Its values in `reading::values`, once traced.
    std::uint32_t last_value = 0;
    object_key key = 0; ///< 0 unless it became an object.
    table_index type = 0;
    std::uint8_t element = 0;
    bool queued : 1 = false;
    bool traced : 1 = false;
    bool unsupported : 1 = false; ///< When it was traced, a needed reference had nothing to hold.
    bool wanted : 1 = false;      ///< Shown even if no object refers to it.
    bool dropped : 1 = false;     ///< It has no ARM form, or another mapping used it up.
    bool used_up : 1 = false;
    bool carrier : 1 = false; ///< Another object's path passes through it.
    bool live : 1 = false;
};

enum class outcome : std::uint8_t {
    value,    ///< `value` is a parameter of the instance `target`.
    constant, ///< The path holds, and so means its value.
    object,   ///< `target` is a candidate.
    miss,     ///< `target` is an instance that gives no fitting object.
    broken,   ///< The instance `target` has a fault.
    used_up,  ///< Another mapping has used up the item `target`.
};

/// One end that a path of an attribute led to.
struct traced_value {
    const cell* value = nullptr;
    std::uint32_t target = 0;
    std::uint16_t member = 0;
    std::uint8_t route = 0;
    outcome state = outcome::broken;

    [[nodiscard]] bool is_hit() const { return state <= outcome::object; }
};

/// A candidate's path passed from one instance to another.
struct crossing {
    std::uint32_t owner = 0;
    slot from = no_slot;
    slot to = no_slot;
    table_index attribute = 0;
    bool backwards : 1 = false;
    bool uses_up : 1 = false;
    bool owned : 1 = false; ///< The mapping would have written it, so it goes when `from` goes.
};

} // namespace stepmap::detail
